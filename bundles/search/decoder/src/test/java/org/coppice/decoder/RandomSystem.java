package org.coppice.decoder;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.coppice.api.Settings;
import org.coppice.api.corpus.Links;
import org.coppice.api.grammar.Rule;
import org.coppice.api.grammar.TableSchema;
import org.coppice.api.lm.TargetModel;
import org.coppice.api.model.Accumulator;
import org.coppice.api.model.Edge;
import org.coppice.api.model.Features;
import org.coppice.api.model.Model;
import org.coppice.api.model.Weights;
import org.coppice.api.text.Vocabulary;
import org.coppice.core.model.FeatureSet;
import org.coppice.core.model.WeightVector;
import org.coppice.core.text.WordList;
import org.coppice.feature.functions.Penalties;
import org.coppice.feature.functions.RuleScores;

/** A small random labelled grammar, with two target models and a feature of the source context. */
final class RandomSystem {
  static final int WORDS = 3;

  final Model model;
  final Weights weights;
  final List<Rule> rules = new ArrayList<>();
  private final Random random;
  private final int labels;

  RandomSystem(long seed) {
    this(seed, 3);
  }

  RandomSystem(long seed, int mostLabels) {
    this(seed, mostLabels, List.of());
  }

  RandomSystem(long seed, int mostLabels, List<FeatureSet.Named> further) {
    random = new Random(seed);
    labels = 1 + random.nextInt(mostLabels);
    WordList words = new WordList();
    IntStream.range(0, WORDS).forEach(i -> words.add("w" + i));
    while (rules.size() < 22) {
      Rule rule = rule();
      if (!rules.contains(rule)) {
        rules.add(rule);
      }
    }
    TableSchema schema =
        new TableSchema(List.of("score"), List.of("X", "Y", "Z").subList(0, labels));
    List<FeatureSet.Named> functions = new ArrayList<>();
    functions.add(
        new FeatureSet.Named("scores", new RuleScores().bind(words, schema, Settings.NONE)));
    functions.add(
        new FeatureSet.Named("penalties", new Penalties().bind(words, schema, Settings.NONE)));
    functions.add(new FeatureSet.Named("positions", new Positions()));
    functions.addAll(further);
    FeatureSet features = new FeatureSet(List.of("lm", "lm2"), functions);
    List<TargetModel> models = List.of(new RandomBigrams(seed), new RandomBigrams(~seed));
    model = new Model(words, new ListTable(schema, rules), models, features);
    weights = WeightVector.of(random.doubles(features.denseNames().size(), -1, 1).toArray());
  }

  /** Up to five words, now and then an unknown one. */
  int[] sentence() {
    return sentence(1 + random.nextInt(5));
  }

  int[] sentence(int length) {
    return IntStream.range(0, length)
        .map(i -> random.nextInt(8) == 0 ? Vocabulary.FIRST_WORD + WORDS : word())
        .toArray();
  }

  private int word() {
    return Vocabulary.FIRST_WORD + random.nextInt(WORDS);
  }

  private Rule rule() {
    int[] source =
        IntStream.range(0, 1 + random.nextInt(4))
            .map(i -> random.nextInt(5) < 2 ? Rule.GAP : word())
            .toArray();
    int gaps = (int) Arrays.stream(source).filter(Rule::isGap).count();
    int[] target =
        IntStream.range(0, gaps + 1 + random.nextInt(2))
            .map(i -> i < gaps ? Rule.gap(i) : word())
            .toArray();
    return new Rule(
        Rule.Kind.EXTRACTED,
        random.nextInt(labels),
        source,
        IntArrays.shuffle(target, random),
        random.ints(gaps, 0, labels).toArray(),
        Links.NONE,
        new float[] {-random.nextFloat()},
        Rule.Counts.NONE,
        new int[0]);
  }

  private static final class Positions implements Features {
    @Override
    public List<String> denseNames() {
      return List.of("positions");
    }

    @Override
    public boolean readsContext() {
      return true;
    }

    @Override
    public void edge(Edge edge, Accumulator values) {
      for (int i = 0; i <= edge.rule().source().length; i++) {
        values.dense(0, Math.sin(edge.position(i) * (i + 2.0) + edge.rule().target().length));
      }
    }
  }
}
