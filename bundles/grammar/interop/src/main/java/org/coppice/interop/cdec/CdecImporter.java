package org.coppice.interop.cdec;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coppice.api.CoppiceException;
import org.coppice.api.Progress;
import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.Work;
import org.coppice.api.pipeline.ModelEditor;
import org.coppice.api.pipeline.ModelImporter;
import org.coppice.api.text.Vocabulary;
import org.coppice.interop.Arguments;
import org.coppice.interop.ConfigLine;
import org.coppice.interop.EventTerms;
import org.coppice.interop.ImportedModel;
import org.coppice.interop.IndexedGlue;
import org.coppice.interop.Options;
import org.coppice.interop.rules.CdecFormat;
import org.osgi.service.component.annotations.Component;

/** Imports a cdec system: one grammar, its glue, and ARPA language models. */
@Component(property = Services.NAME + "=cdec")
public final class CdecImporter implements ModelImporter {
  /** cdec's penalty for a word. */
  static final double WORD = -1 / Math.log(10);

  // cdec's defaults.
  private static final int POP_LIMIT = 200;
  private static final int MAX_SPAN = 10;
  private static final List<String> STANDARD_GLUE =
      List.of("[S] ||| [X,1] ||| [1]", "[S] ||| [S] [X] ||| [1] [2] ||| Glue=1");
  private static final String UNNAMED = "PhraseModel_";
  private static final String TRUE = "|1|true|yes|on";

  private static final List<String> HARMLESS =
      List.of(
          "k_best",
          "unique_k_best",
          "quiet",
          "show_config",
          "show_weights",
          "show_tree_structure",
          "warn_0_weight",
          "density_prune",
          "beam_prune",
          "input");

  @Override
  public void importModel(Path configuration, ModelEditor model, Services services, Work work)
      throws IOException {
    Options options = new Options(ConfigLine.readAll(configuration), key -> key);
    options.require("formalism", "scfg");
    Path grammar = grammar(options, configuration);
    Map<String, Double> weights = weights(options, configuration, work.progress());
    IndexedGlue glue = glue(options, configuration);
    List<Arguments> functions =
        options.takeAll("feature_function").stream().map(CdecImporter::function).toList();
    Settings decoder =
        Settings.NONE
            .with("beam", Math.max(1, options.takeInteger("cubepruning_pop_limit", POP_LIMIT)))
            .with("max-span", Math.max(1, options.takeInteger("scfg_max_span_limit", MAX_SPAN)))
            .with("table-limit", 0)
            .with("read-limit", 0);
    options.require("add_pass_through_rules", TRUE);
    options.require("intersection_strategy", "cube_?pruning|fast_cube_pruning(_2)?");
    options.require("scfg_default_nt", "X");
    options.require("goal", ".*");
    options.finish(HARMLESS, work.progress());

    ImportedModel imported = new ImportedModel(model, services, work);
    weights.forEach(imported::weigh);
    EventTerms terms = new EventTerms();
    glue.addTo(terms);
    terms.add("PassThrough", 1, "pass-through");
    for (Arguments function : functions) {
      switch (function.type()) {
        case "WordPenalty" -> terms.add(function.type(), WORD, "target-word");
        case "SourceWordPenalty" -> terms.add(function.type(), WORD, "source-word");
        default -> addLanguageModel(function, weights, imported, terms);
      }
    }
    terms.addTo(imported);
    imported.addRules(
        new CdecFormat(),
        grammar,
        names ->
            terms.distinctFrom(
                names.stream().map(name -> name.matches("\\d+") ? UNNAMED + name : name).toList(),
                grammar));
    glue.warnOfOtherLabels(imported.labels(), work.progress());
    imported.finish(decoder);
  }

  private static Path grammar(Options options, Path configuration) {
    List<Options.Value> grammars = options.takeAll("grammar");
    if (grammars.size() != 1) {
      throw new CoppiceException(
          configuration
              + ": expected one line grammar=FILE, but there are "
              + grammars.size()
              + "; several or per-sentence grammars are not supported");
    }
    return grammars.get(0).line().resolve(grammars.get(0).text());
  }

  /**
   * cdec mostly gets its weights on the command line, so a file beside the configuration serves.
   */
  private static Map<String, Double> weights(Options options, Path configuration, Progress progress)
      throws IOException {
    Optional<Path> named = options.take("weights").map(value -> value.line().resolve(value.text()));
    Path file =
        named
            .or(
                () ->
                    Stream.of("weights", "weights.ini", "weights.txt")
                        .map(configuration::resolveSibling)
                        .filter(Files::isRegularFile)
                        .findFirst())
            .orElseThrow(
                () ->
                    new CoppiceException(
                        configuration + ": no weights are named; add a line weights=FILE"));
    if (named.isEmpty()) {
      progress.info("taking the weights from " + file);
    }
    return ConfigLine.readAll(file).stream()
        .map(ConfigLine::weight)
        .collect(
            Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue, (earlier, later) -> later));
  }

  private static IndexedGlue glue(Options options, Path configuration) throws IOException {
    Optional<Options.Value> own = options.take("scfg_extra_glue_grammar");
    Optional<Options.Value> noStandard = options.take("scfg_no_hiero_glue_grammar");
    if (own.isPresent() != noStandard.isPresent()) {
      throw own.or(() -> noStandard)
          .orElseThrow()
          .line()
          .error(
              "scfg_extra_glue_grammar and scfg_no_hiero_glue_grammar are supported only together; give both or neither");
    }
    Path file = own.map(value -> value.line().resolve(value.text())).orElse(configuration);
    List<ConfigLine> lines =
        own.isEmpty()
            ? STANDARD_GLUE.stream().map(rule -> new ConfigLine(file, 1, rule)).toList()
            : ConfigLine.readAll(file);
    return new IndexedGlue(lines, file, UNNAMED, 1);
  }

  private static Arguments function(Options.Value value) {
    Arguments function = Arguments.of(value.text(), Set.of("x"), value.line());
    switch (function.type()) {
      case "WordPenalty", "SourceWordPenalty" -> function.allow(0);
      case "KLanguageModel" -> function.allow(1, "n");
      default -> throw function.unsupported();
    }
    return function;
  }

  private static void addLanguageModel(
      Arguments lm, Map<String, Double> weights, ImportedModel model, EventTerms terms)
      throws IOException {
    if (lm.words().isEmpty()) {
      throw lm.line().error("KLanguageModel needs its ARPA file");
    }
    String name = lm.options().containsKey("n") ? lm.required("n") : "LanguageModel";
    boolean first = model.vocabularySize() == Vocabulary.FIRST_WORD;
    model.addLanguageModel(name, lm.line().resolve(lm.words().get(0)));
    model.weigh(name, weights.getOrDefault(name, 0.0) / Math.log(10));
    if (first) {
      terms.add(name + "_OOV", 1, "word-from-" + model.vocabularySize());
    }
    for (String other : first ? List.of("_Emit") : List.of("_Emit", "_OOV")) {
      if (weights.getOrDefault(name + other, 0.0) != 0) {
        throw lm.line()
            .error("a weight for " + name + other + " is not supported; remove it, and tune again");
      }
    }
  }
}
