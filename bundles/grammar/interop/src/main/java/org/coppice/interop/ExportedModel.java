package org.coppice.interop;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import org.coppice.api.Lease;
import org.coppice.api.Progress;
import org.coppice.api.Services;
import org.coppice.api.UsageException;
import org.coppice.api.Work;
import org.coppice.api.grammar.Rule;
import org.coppice.api.grammar.RuleFormat;
import org.coppice.api.grammar.RuleSink;
import org.coppice.api.grammar.TableSchema;
import org.coppice.api.lm.ArpaModels;
import org.coppice.api.model.FeatureSpace;
import org.coppice.api.model.Model;
import org.coppice.api.model.Weights;
import org.coppice.api.pipeline.Artefact;
import org.coppice.api.pipeline.ModelView;
import org.coppice.api.text.Vocabulary;
import org.coppice.core.artefact.WeightSets;
import org.coppice.core.features.SoftSyntax;
import org.coppice.core.grammar.WithoutAddedRules;
import org.coppice.core.io.LineReader;
import org.coppice.core.text.MosesEscapes;

/**
 * Takes a model apart for another toolkit. Features of single rules that the toolkit lacks are
 * summed, with their weights, into one more score of each rule, whose weight is 1.
 */
public final class ExportedModel {
  /** The name of that score. */
  private static final String OTHER = "other";

  private static final String LEFT_OUT = "not exported, so translations may differ: ";
  private static final String NGRAMS = "kneser-ney";
  private static final Set<String> PLAIN_FEATURES =
      Set.of("rule-scores", "penalties", "moses-penalties");

  /** An n-gram model that was written, with the weight of its natural log. */
  public record Ngrams(String file, int order, double weight) {}

  private final ModelView view;
  private final Path folder;
  private final Work work;
  private final Model model;
  private final Weights weights;
  private final Penalties penalties;
  private final Map<String, Double> scoreWeights = new LinkedHashMap<>();
  private final List<Ngrams> languageModels = new ArrayList<>();

  /** Writes the language models, and warns of all that must stay behind. */
  public ExportedModel(ModelView view, String weightSet, Path folder, Services services, Work work)
      throws IOException {
    this.view = view;
    this.folder = folder;
    this.work = work;
    this.model = view.model();
    this.weights = WeightSets.read(view, weightSet, model.features());
    if (model.features().readsContext(weights)) {
      throw new UsageException(
          "the weights '"
              + weightSet
              + "' have features of a rule's context, which other toolkits lack; use --weights dense");
    }
    this.penalties = Penalties.of(model.features(), weights, model.vocabulary());
    model.table().schema().scores().forEach(score -> scoreWeights.put(score, weightOf(score)));
    if (view.family(Artefact.FEATURE).stream()
        .anyMatch(function -> !PLAIN_FEATURES.contains(function.service()))) {
      scoreWeights.put(OTHER, 1.0);
    }
    warnOfTheRest();
    writeLanguageModels(services);
  }

  /** The penalties. */
  public Penalties penalties() {
    return penalties;
  }

  /** The weight of each score that {@link #writeRules} writes, in order. */
  public Map<String, Double> scoreWeights() {
    return scoreWeights;
  }

  /** The language models. */
  public List<Ngrams> languageModels() {
    return languageModels;
  }

  /** The labels, with Moses's escapes. */
  public List<String> labels() {
    return model.table().schema().labels().stream().map(MosesEscapes::escape).toList();
  }

  /**
   * The labels that the table gives an unknown word, with Moses's escapes. Each has the score of
   * copying the word, beyond the penalty for a word.
   */
  public Map<String, Double> unknownLabels() {
    FeatureSpace.Evaluator evaluator = model.features().evaluator();
    int[] word = {model.vocabulary().size()};
    Map<String, Double> scores = new LinkedHashMap<>();
    for (Rule rule : rulesOf(Vocabulary.NONE)) {
      Rule copying =
          new Rule(
              Rule.Kind.PASS_THROUGH,
              rule.label(),
              word,
              word,
              rule.gapLabels(),
              rule.links(),
              rule.scores(),
              Rule.Counts.NONE,
              rule.tree());
      scores.put(
          labels().get(rule.label()), evaluator.scoreRule(copying, weights) - penalties.word());
    }
    return scores;
  }

  /** For a toolkit that cannot take the {@link #unknownLabels}. */
  public void warnOfUnknownLabels() {
    if (!rulesOf(Vocabulary.NONE).isEmpty()) {
      work.progress().warn(LEFT_OUT + "the labels and scores of unknown words");
    }
  }

  /** For a toolkit that never applies a rule whose source side is one gap. */
  public void warnOfUnaryRules() {
    if (!rulesOf(Rule.GAP).isEmpty() && !decoderSetting("unary-depth", 1).equals("0")) {
      work.progress()
          .warn(
              "the toolkit ignores rules that only relabel a phrase; its translations are those of"
                  + " --set unary-depth=0");
    }
  }

  private List<Rule> rulesOf(int symbol) {
    return model.table().cursor().rules(new int[] {symbol}, 1, Integer.MAX_VALUE);
  }

  /** One of the decoder's settings. */
  public String decoderSetting(String key, int otherwise) {
    return view.find(Artefact.DECODER)
        .map(decoder -> decoder.settings().values().get(key))
        .orElse(Integer.toString(otherwise));
  }

  /** Writes a text file. */
  public void write(String name, List<String> lines) throws IOException {
    Files.writeString(folder.resolve(name), String.join("\n", lines) + "\n");
  }

  /**
   * Writes the rules, gzipped. Scores that were added to {@link #scoreWeights} are 1 on every rule.
   */
  public void writeRules(RuleFormat format, String name) throws IOException {
    try (Writer out = gzip(name);
        Progress.Task task = work.progress().start("writing rules", -1)) {
      RuleSink printer = format.writer(out, model.vocabulary(), view.text().escaped());
      RuleSink sink = new Completing(printer, task);
      model
          .table()
          .copyTo(
              view.find(Artefact.DECODER)
                      .filter(d -> "true".equals(d.settings().values().get("added-rules")))
                      .isPresent()
                  ? sink
                  : new WithoutAddedRules(sink));
    }
  }

  private double weightOf(String feature) {
    int index = model.features().denseNames().indexOf(feature);
    return index < 0 ? 0 : weights.dense(index);
  }

  private void writeLanguageModels(Services services) throws IOException {
    Vocabulary words = model.vocabulary();
    Vocabulary spelt = MosesEscapes.spell(words, view.text().escaped());
    UnaryOperator<String> spelling =
        word ->
            words.id(word) == Vocabulary.NONE
                ? MosesEscapes.escape(word)
                : spelt.word(words.id(word));
    for (Artefact lm : view.family(Artefact.LM)) {
      if (lm.service().equals(NGRAMS)) {
        String name = "lm" + languageModels.size() + ".arpa.gz";
        try (Lease<ArpaModels> arpa = services.lease(ArpaModels.class, NGRAMS);
            Writer out = gzip(name)) {
          arpa.get().exportArpa(view.folder(lm.name()), out, spelling);
        }
        languageModels.add(new Ngrams(name, orderOf(name), weightOf(lm.memberName())));
      }
    }
  }

  private int orderOf(String arpa) throws IOException {
    try (LineReader lines = LineReader.open(folder.resolve(arpa))) {
      return (int)
          Stream.generate(lines::next)
              .skip(1)
              .takeWhile(line -> line != null && line.startsWith("ngram "))
              .count();
    }
  }

  private void warnOfTheRest() {
    List<String> left = new ArrayList<>();
    view.family(Artefact.LM).stream()
        .filter(lm -> !lm.service().equals(NGRAMS))
        .forEach(lm -> left.add("the language model '" + lm.memberName() + "'"));
    if (view.find(Artefact.STAND_INS).isPresent()) {
      left.add("the stand-ins for unknown words");
    }
    if (!decoderSetting("top-labels", 0).matches("0?")) {
      left.add("the labels that may end a derivation without glue");
    }
    if (SoftSyntax.hasAnyLabel(model.table().schema().labels())) {
      left.add("gaps that take any label, and the scores of sentences' roots");
    }
    if (!view.text().tokenized()) {
      left.add("the tokenizers (the system reads and writes Coppice's tokens)");
    }
    if (!left.isEmpty()) {
      work.progress().warn(LEFT_OUT + String.join("; ", left));
    }
  }

  private Writer gzip(String name) throws IOException {
    OutputStream file = Files.newOutputStream(folder.resolve(name));
    OutputStream packed =
        new GZIPOutputStream(file, 1 << 16) {
          {
            def.setLevel(Deflater.BEST_SPEED);
          }
        };
    return new BufferedWriter(new OutputStreamWriter(packed, StandardCharsets.UTF_8), 1 << 16);
  }

  /** Gives each rule the scores that the table does not hold. */
  private final class Completing implements RuleSink {
    private final RuleSink printer;
    private final Progress.Task task;
    private final FeatureSpace.Evaluator evaluator = model.features().evaluator();
    private final List<String> names = List.copyOf(scoreWeights.keySet());
    private final double[] factors =
        scoreWeights.values().stream().mapToDouble(weight -> weight).toArray();
    private final int other = names.indexOf(OTHER);

    Completing(RuleSink printer, Progress.Task task) {
      this.printer = printer;
      this.task = task;
    }

    @Override
    public void begin(TableSchema schema) throws IOException {
      printer.begin(new TableSchema(names, schema.labels()));
    }

    @Override
    public void accept(List<Rule> rules) throws IOException {
      printer.accept(rules.stream().map(this::complete).toList());
      task.advance(rules.size());
    }

    private Rule complete(Rule rule) {
      int stored = rule.scores().length;
      float[] scores = Arrays.copyOf(rule.scores(), factors.length);
      Arrays.fill(scores, stored, scores.length, 1);
      if (other >= 0) {
        double rest =
            evaluator.scoreRule(rule, weights)
                - penalties.rule()
                - penalties.word() * (rule.target().length - rule.arity());
        for (int i = 0; i < stored; i++) {
          rest -= i == other ? 0 : factors[i] * scores[i];
        }
        scores[other] = (float) rest;
      }
      return rule.withScores(scores, rule.counts());
    }
  }
}
