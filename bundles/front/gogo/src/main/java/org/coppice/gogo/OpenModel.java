package org.coppice.gogo;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.apache.felix.service.command.CommandSession;
import org.coppice.api.CoppiceException;
import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.UsageException;
import org.coppice.api.command.Commands;
import org.coppice.api.pipeline.Catalogue;
import org.coppice.api.translate.Request;
import org.coppice.core.artefact.WeightSets;
import org.coppice.core.front.ForestLearning;

/**
 * What {@code open} gives. Gogo calls its public methods by name, and supplies the session to those
 * that take one. As an argument, it stands for its folder.
 */
public final class OpenModel implements Printable {
  static final String HELP =
      """
      Usage: m = open [--model] DIR [KEY=VALUE...]
      Opens a model, with settings of translate, and keeps it loaded. Its methods give values:
        $m translate TEXT            A translation: text, score, origin, features, rules, explain.
        $m translate [TEXT...]       A list of them.
        $m nbest TEXT N              The N best translations that differ in their words.
        $m rules WORDS [N]           The most frequent rules: source, target, count, pairs, scores.
        $m forest PAIR [N]           A training pair's forest: source, reference, size, references,
                                     probability, derivations.
        $m sets                      The names of the weight sets.
        $m weights [SET]             A weight set: name, dense, get FEATURE, size, strongest N.
        $m learn LEARNER [KEY=VALUE...]
                                     Learns and gives a set. Unless save-as is given, it has the
                                     learner's name.
        $m score SOURCE REFERENCE [VARIANT]
                                     The scores on two files: bleu, chrf. A variant is a set, or
                                     settings of translate.
        $m compare SOURCE REFERENCE [VARIANT...]
                                     Scores with change and p against the first (default: each set).
        $m close                     Releases the model.\
      """;
  private static final int USUAL_LIMIT = 20;

  private final Host host;
  private final LoadedModel model;
  private final Scoring scoring;

  OpenModel(Host host, LoadedModel model) {
    this.host = host;
    this.model = model;
    this.scoring = new Scoring(host, model);
  }

  public TranslationValue translate(String text) throws IOException {
    return nbest(text, 1).get(0);
  }

  public List<TranslationValue> translate(Collection<?> texts) throws IOException {
    List<TranslationValue> translations = new ArrayList<>();
    for (String text : Words.of(texts)) {
      translations.add(translate(text));
    }
    return new Values<>(translations);
  }

  public List<TranslationValue> nbest(String text, int size) throws IOException {
    // Gogo reads the bare word null as no value.
    Request request = new Request(String.valueOf(text), size, true, true);
    return TranslationValue.of(model.translator().translate(request));
  }

  public List<RuleValue> rules(String source) throws IOException {
    return rules(source, USUAL_LIMIT);
  }

  public List<RuleValue> rules(String source, int limit) throws IOException {
    return model.read(
        snapshot -> RuleValue.search(snapshot, String.valueOf(source), positive(limit)));
  }

  public ForestValue forest(int pair) throws IOException {
    return forest(pair, USUAL_LIMIT);
  }

  public ForestValue forest(int pair, int limit) throws IOException {
    ForestLearning learning =
        new ForestLearning(host.service(Services.class), host.service(Catalogue.class));
    return model.read(
        snapshot -> ForestValue.of(learning, snapshot, pair, model.weights(), positive(limit)));
  }

  public List<String> sets() throws IOException {
    return new Values<>(model.read(WeightSets::names));
  }

  public WeightsValue weights() throws IOException {
    return weights(model.weights());
  }

  public WeightsValue weights(String set) throws IOException {
    return model.read(snapshot -> new WeightsValue(snapshot, set));
  }

  /** Runs the command {@code learn}, which shows its own progress and errors. */
  public WeightsValue learn(CommandSession session, String learner, Object... changes)
      throws IOException {
    model.requireOpen();
    Settings settings =
        Settings.NONE
            .with("save-as", learner)
            .with(Words.settings(Words.of(Arrays.asList(changes))));
    List<String> words = new ArrayList<>(List.of("--model", toString(), "--learner", learner));
    settings
        .values()
        .forEach((key, value) -> words.addAll(List.of("--set", "learn." + key + "=" + value)));
    if (new GogoFunction(host.service(Commands.class), "learn").run(session, words) != 0) {
      throw new CoppiceException("learning with " + learner + " saved no weights");
    }
    return weights(settings.values().getOrDefault("save-as", learner));
  }

  public ScoreValue score(
      CommandSession session, String source, String reference, Object... variant)
      throws IOException {
    String words = String.join(" ", Words.of(Arrays.asList(variant)));
    return scoring.compare(Words.folder(session), source, reference, List.of(words)).get(0);
  }

  public List<ScoreValue> compare(
      CommandSession session, String source, String reference, Object... variants)
      throws IOException {
    List<String> words = Words.of(Arrays.asList(variants));
    return scoring.compare(
        Words.folder(session), source, reference, words.isEmpty() ? sets() : words);
  }

  public String help() {
    return HELP;
  }

  public void close() {
    model.close();
  }

  boolean isClosed() {
    return model.isClosed();
  }

  private static int positive(int limit) {
    if (limit < 1) {
      throw new UsageException("the number to list must be 1 or more, not " + limit);
    }
    return limit;
  }

  @Override
  public List<String> lines() {
    return List.of("model " + this + (isClosed() ? ", closed" : ", weights " + model.weights()));
  }

  @Override
  public String toString() {
    return model.folder().toString();
  }
}
