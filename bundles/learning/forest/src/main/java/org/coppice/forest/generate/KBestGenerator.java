package org.coppice.forest.generate;

import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.decode.Decoder;
import org.coppice.api.decode.Derivation;
import org.coppice.api.decode.Hypothesis;
import org.coppice.api.decode.Query;
import org.coppice.api.decode.Search;
import org.coppice.api.learn.Example;
import org.coppice.api.learn.Forest;
import org.coppice.api.learn.ForestGenerator;
import org.coppice.api.learn.ForestOperator;
import org.coppice.core.bleu.Bleu;
import org.coppice.core.bleu.References;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/**
 * The decoder's best translations as a forest. The reference is seldom among them, so those with
 * the highest sentence BLEU take its place (the local update of Liang et al. 2006).
 */
@Component(property = Services.NAME + "=kbest")
@Designate(ocd = KBestGenerator.Config.class)
public final class KBestGenerator implements ForestGenerator {
  @ObjectClassDefinition(name = "K-best lists")
  public @interface Config {
    @AttributeDefinition(description = "The translations in each list", min = "2")
    int listSize() default 100;
  }

  @Override
  public Session prepare(List<ForestOperator> operators, Decoder decoder, Settings settings) {
    int size = settings.as(Config.class).listSize();
    return example -> {
      // A search caches scored rules, and both the weights and the table differ by example.
      Search search = decoder.prepare(example.model(), example.weights(), settings);
      return forest(example, search.decode(new Query(example.source(), size, true, List.of())));
    };
  }

  @Override
  public boolean needsTrees() {
    return false;
  }

  private static Forest forest(Example example, List<Hypothesis> list) {
    References references = new References(example.references());
    double[] gains =
        list.stream().mapToDouble(h -> gain(references.statistics(h.words()))).toArray();
    double oracle = Arrays.stream(gains).max().orElseThrow();
    int models = example.model().targetModels().size();
    Long2ObjectOpenHashMap<RuleApplication> shared = new Long2ObjectOpenHashMap<>();
    Vertex root = new Vertex();
    for (int i = 0; i < gains.length; i++) {
      Hypothesis hypothesis = list.get(i);
      List<RuleApplication> applications = new ArrayList<>();
      addApplications(hypothesis.derivation(), example.source(), shared, applications);
      float[] logProbabilities = new float[models];
      for (int model = 0; model < models; model++) {
        logProbabilities[model] = (float) hypothesis.features()[model];
      }
      root.edges.add(
          new Hyperedge(
              Vertex.NONE,
              applications.toArray(Hyperedge.NO_RULES),
              Hyperedge.NO_RULES,
              logProbabilities,
              hypothesis.score(),
              oracle - gains[i]));
    }
    return new HypergraphForest(
        root, new VectorBuilder(example.model().features().evaluator(), example));
  }

  private static void addApplications(
      Derivation node,
      int[] sentence,
      Long2ObjectOpenHashMap<RuleApplication> shared,
      List<RuleApplication> applications) {
    RuleApplication application = RuleApplication.of(node, sentence);
    applications.add(shared.computeIfAbsent(application.identity(), identity -> application));
    node.children().forEach(child -> addApplications(child, sentence, shared, applications));
  }

  /**
   * BLEU+1 (Lin and Och 2004) times the reference's length, which puts it on the scale of words.
   */
  private static double gain(int[] statistics) {
    double[] smoothed = Arrays.stream(statistics).asDoubleStream().toArray();
    for (int n = 1; n < Bleu.ORDER; n++) {
      smoothed[n]++;
      smoothed[Bleu.LENGTH + n]++;
    }
    // Smoothing alone favours short output (Nakov, Guzman and Vogel 2012).
    smoothed[Bleu.REFERENCE_LENGTH]++;
    return Bleu.score(smoothed) / 100 * statistics[Bleu.REFERENCE_LENGTH];
  }
}
