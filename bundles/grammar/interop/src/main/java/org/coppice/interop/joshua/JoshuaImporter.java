package org.coppice.interop.joshua;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.coppice.api.CoppiceException;
import org.coppice.api.Progress;
import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.Work;
import org.coppice.api.corpus.Links;
import org.coppice.api.pipeline.ModelEditor;
import org.coppice.api.pipeline.ModelImporter;
import org.coppice.interop.Arguments;
import org.coppice.interop.ConfigLine;
import org.coppice.interop.EventTerms;
import org.coppice.interop.ImportedModel;
import org.coppice.interop.IndexedGlue;
import org.coppice.interop.Options;
import org.coppice.interop.rules.JoshuaFormat;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** Imports a Joshua system: one text grammar, its glue, and ARPA language models. */
@Component(property = Services.NAME + "=joshua")
public final class JoshuaImporter implements ModelImporter {
  // Joshua's defaults.
  private static final int POP_LIMIT = 100;
  private static final List<String> STANDARD_GLUE =
      List.of(
          "[GOAL] ||| <s> ||| <s> ||| 0", "[GOAL] ||| [GOAL,1] [X,2] ||| [GOAL,1] [X,2] ||| -1");

  private static final List<String> HARMLESS =
      List.of(
          "top-n",
          "use-unique-nbest",
          "output-format",
          "include-align-index",
          "threads",
          "num-parallel-decoders",
          "maxlen",
          "v",
          "num-translation-options",
          "cached-rules-size",
          "amortize",
          "show-weights",
          "server-port",
          "server-type",
          "add-combined-cost",
          "use-tree-nbest");

  @Override
  public void importModel(Path configuration, ModelEditor model, Services services, Work work)
      throws IOException {
    Map<Boolean, List<ConfigLine>> lines =
        ConfigLine.readAll(configuration).stream()
            .collect(Collectors.partitioningBy(line -> line.text().contains("=")));
    Options options =
        new Options(
            lines.getOrDefault(true, List.of()),
            key -> key.replaceAll("[-_]", "").toLowerCase(Locale.ROOT));
    List<ConfigLine> weights = new ArrayList<>();
    for (Options.Value file : options.takeAll("weights-file")) {
      weights.addAll(ConfigLine.readAll(file.line().resolve(file.text())));
    }
    weights.addAll(lines.getOrDefault(false, List.of()));
    Grammars grammars = Grammars.of(options.takeAll("tm"), configuration);
    JoshuaFeatures features = new JoshuaFeatures(options, weights);
    int beam = Math.max(1, options.takeInteger("pop-limit", POP_LIMIT));
    checkTheRest(options, work.progress());

    ImportedModel imported = new ImportedModel(model, services, work);
    Arguments rules = grammars.rules();
    String owner = rules.required("owner");
    EventTerms terms = features.addTo(imported, owner);
    IndexedGlue glue = grammars.readGlue();
    glue.addTo(terms);
    terms.addTo(imported);
    Path file = rules.line().resolve(rules.required("path"));
    imported.addRules(
        new JoshuaFormat(),
        file,
        names ->
            terms.distinctFrom(
                names.stream()
                    .map(name -> name.matches("\\d+") ? "tm_" + owner + "_" + name : name)
                    .toList(),
                file));
    glue.warnOfOtherLabels(imported.labels(), work.progress());
    String span = rules.required("maxspan");
    imported.finish(
        Settings.NONE
            .with("beam", beam)
            .with(
                "max-span",
                span.equals("-1") ? Links.MAX_POSITION : Math.max(1, rules.line().integer(span)))
            .with("table-limit", 0)
            .with("read-limit", 0));
  }

  private static void checkTheRest(Options options, Progress progress) {
    options.require("search", "cky");
    options.require("default-non-terminal", "\\[?X]?");
    options.require("goal-symbol", ".*");
    for (String off :
        List.of(
            "mark-oovs",
            "true-oovs-only",
            "lowercase",
            "project-case",
            "lattice-decoding",
            "segment-oovs",
            "use-sent-specific-tm")) {
      options.require(off, "false");
    }
    options.finish(HARMLESS, progress);
  }

  /** The {@code tm} lines: the rules, and the glue unless Joshua's own serves. */
  private record Grammars(Arguments rules, @Nullable Arguments glue) {
    static Grammars of(List<Options.Value> lines, Path configuration) {
      List<Arguments> all = lines.stream().map(Grammars::parse).toList();
      List<Arguments> glue =
          all.stream().filter(tm -> tm.required("owner").equals("glue")).toList();
      List<Arguments> rules = all.stream().filter(tm -> !glue.contains(tm)).toList();
      if (rules.size() != 1 || glue.size() > 1) {
        throw new CoppiceException(
            configuration
                + ": expected one tm line for the rules and at most one with the owner glue, but the owners are "
                + all.stream().map(tm -> tm.required("owner")).toList());
      }
      return new Grammars(rules.get(0), glue.isEmpty() ? null : glue.get(0));
    }

    /** Older configurations give owner, span and path without names. */
    private static Arguments parse(Options.Value value) {
      Arguments tm = Arguments.of(value.text(), Set.of(), value.line());
      if (!tm.type().matches("thrax|hiero")) {
        throw tm.line()
            .error(
                "grammars of the type "
                    + tm.type()
                    + " are not supported; give a hierarchical one as text, of the type thrax");
      }
      List<String> names = List.of("owner", "maxspan", "path");
      tm.allow(tm.options().isEmpty() ? names.size() : 0, names.toArray(new String[0]));
      for (int i = 0; i < tm.words().size(); i++) {
        tm.options().put(names.get(i), tm.words().get(i));
      }
      return tm;
    }

    IndexedGlue readGlue() throws IOException {
      Path file = glue == null ? rules.line().file() : glue.line().resolve(glue.required("path"));
      List<ConfigLine> lines =
          glue == null
              ? STANDARD_GLUE.stream().map(rule -> new ConfigLine(file, 1, rule)).toList()
              : ConfigLine.readAll(file);
      return new IndexedGlue(lines, file, "tm_glue_", -1);
    }
  }
}
