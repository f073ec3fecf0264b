package org.coppice.interop;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.coppice.api.CoppiceException;
import org.coppice.api.Lease;
import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.Work;
import org.coppice.api.grammar.Rule;
import org.coppice.api.grammar.RuleFormat;
import org.coppice.api.grammar.RuleSink;
import org.coppice.api.grammar.RuleStore;
import org.coppice.api.grammar.TableSchema;
import org.coppice.api.lm.ArpaModels;
import org.coppice.api.model.FeatureSpace;
import org.coppice.api.pipeline.Artefact;
import org.coppice.api.pipeline.ModelEditor;
import org.coppice.api.pipeline.TextTraits;
import org.coppice.core.artefact.WeightSets;
import org.coppice.core.model.WeightVector;
import org.coppice.core.text.WordList;

/** Puts a tokenised model together from another toolkit's rules, ARPA files and weights. */
public final class ImportedModel {
  private static final String STORE = "lucene";
  private static final String NGRAMS = "kneser-ney";

  private final ModelEditor model;
  private final Services services;
  private final Work work;
  private final WordList words = new WordList();
  private final Map<String, Double> weights = new HashMap<>();
  private List<String> unknownLabels = List.of();

  /** Starts on an empty model. */
  public ImportedModel(ModelEditor model, Services services, Work work) {
    this.model = model;
    this.services = services;
    this.work = work;
    addFeatures("rule-scores", Settings.NONE);
  }

  /** Sets a dense feature's weight. One that is never set is 0. */
  public void weigh(String feature, double weight) {
    weights.put(feature, weight);
  }

  /** Sets the labels of unknown words, before the rules are added. By default they are X. */
  public void labelUnknownWords(List<String> labels) {
    unknownLabels = List.copyOf(labels);
  }

  /** One more than the highest word id so far. */
  public int vocabularySize() {
    return words.size();
  }

  /** The labels of the rules. */
  public List<String> labels() throws IOException {
    return model.table().schema().labels();
  }

  /** Adds a feature function. */
  public void addFeatures(String service, Settings settings) {
    model.declare(new Artefact(Artefact.member(Artefact.FEATURE, service), service, settings));
  }

  /** Adds an ARPA file as the feature {@code name}, whose values are natural logs. */
  public void addLanguageModel(String name, Path arpa) throws IOException {
    Path folder =
        model.create(new Artefact(Artefact.member(Artefact.LM, name), NGRAMS, Settings.NONE));
    try (Lease<ArpaModels> models = services.lease(ArpaModels.class, NGRAMS)) {
      models.get().importArpa(arpa, folder, words, work);
    }
  }

  /**
   * Adds the rules, each source side's in the order of the weights set so far.
   *
   * @param naming turns the format's names for the scores into the features' names
   */
  public void addRules(RuleFormat format, Path file, UnaryOperator<List<String>> naming)
      throws IOException {
    Path folder = model.create(new Artefact(Artefact.TABLE, STORE, Settings.NONE));
    try (Lease<RuleStore> store = services.lease(RuleStore.class, STORE);
        RuleStore.Writer table = store.get().create(folder, Settings.NONE, work)) {
      BestFirst sink = new BestFirst(table, naming);
      format.read(file, words, true, sink, work);
      if (sink.count == 0) {
        throw new CoppiceException(file + ": holds no rules; is it cut short?");
      }
      table.commit();
    }
  }

  /** Stores the vocabulary, the decoder's settings and the weights. */
  public void finish(Settings decoder) throws IOException {
    model.putText(new TextTraits(TextTraits.UNDETERMINED, TextTraits.UNDETERMINED, true, true));
    model.putVocabulary(words);
    model.declare(new Artefact(Artefact.DECODER, "chart", decoder));
    FeatureSpace space = model.model().features();
    List<String> unused =
        weights.keySet().stream()
            .filter(
                name -> weights.getOrDefault(name, 0.0) != 0 && !space.denseNames().contains(name))
            .sorted()
            .toList();
    if (!unused.isEmpty()) {
      work.progress()
          .warn(
              "no feature or rule has these weights' names, so they score nothing: "
                  + String.join(", ", unused.subList(0, Math.min(unused.size(), 20)))
                  + (unused.size() > 20 ? " and " + (unused.size() - 20) + " more" : ""));
    }
    WeightVector dense = WeightVector.of(weightsOf(space.denseNames()));
    WeightSets.write(model, WeightSets.DENSE, space, dense);
    WeightSets.write(model, WeightSets.DEFAULT, space, dense);
  }

  private double[] weightsOf(List<String> names) {
    return names.stream().mapToDouble(name -> weights.getOrDefault(name, 0.0)).toArray();
  }

  private final class BestFirst implements RuleSink {
    private final RuleSink table;
    private final UnaryOperator<List<String>> naming;
    private double[] scoreWeights = {};
    private long count;

    BestFirst(RuleSink table, UnaryOperator<List<String>> naming) {
      this.table = table;
      this.naming = naming;
    }

    @Override
    public void begin(TableSchema schema) throws IOException {
      List<String> names = naming.apply(schema.scores());
      scoreWeights = weightsOf(names);
      List<String> labels =
          Stream.concat(schema.labels().stream(), unknownLabels.stream()).distinct().toList();
      table.begin(new TableSchema(names, labels));
      if (!unknownLabels.isEmpty()) {
        float[] scores = new float[names.size()];
        table.accept(
            unknownLabels.stream()
                .map(label -> Rule.forUnknownWords(labels.indexOf(label), scores))
                .toList());
      }
    }

    @Override
    public void accept(List<Rule> rules) throws IOException {
      List<Rule> sorted = new ArrayList<>(rules);
      sorted.sort(Comparator.comparingDouble(this::cost));
      table.accept(sorted);
      count += rules.size();
      work.progress().count("rules", count);
    }

    private double cost(Rule rule) {
      double cost = 0;
      for (int i = 0; i < scoreWeights.length; i++) {
        cost -= scoreWeights[i] * rule.scores()[i];
      }
      return cost;
    }
  }
}
