package org.coppice.interop.moses;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.Work;
import org.coppice.api.pipeline.ModelEditor;
import org.coppice.api.pipeline.ModelImporter;
import org.coppice.interop.ImportedModel;
import org.coppice.interop.rules.MosesFormat;
import org.osgi.service.component.annotations.Component;

/** Imports a Moses chart system: one rule table, the glue grammar, and ARPA language models. */
@Component(property = Services.NAME + "=moses")
public final class MosesImporter implements ModelImporter {
  // Moses's defaults.
  private static final int POP_LIMIT = 1000;
  private static final int MAX_CHART_SPAN = 20;
  private static final int TABLE_LIMIT = 20;

  @Override
  public void importModel(Path configuration, ModelEditor model, Services services, Work work)
      throws IOException {
    MosesIni ini = new MosesIni(configuration);
    MosesOptions.check(ini, work.progress());
    List<MosesFeature> features = MosesFeature.readAll(ini);
    List<MosesFeature> tables = ofKind(features, MosesFeature.Kind.TABLE);
    int glueIndex = tables.size() == 2 && GlueGrammar.isIn(tables.get(0).file()) ? 0 : 1;
    if (tables.size() != 2 || !GlueGrammar.isIn(tables.get(glueIndex).file())) {
      throw ini.error(
          "expected one rule table and one glue grammar, but the tables are "
              + tables.stream().map(MosesFeature::name).toList());
    }
    MosesFeature table = tables.get(1 - glueIndex);
    MosesFeature glue = tables.get(glueIndex);

    GlueGrammar glueRules = GlueGrammar.read(glue.file());
    Map<String, Double> unknownLabels = UnknownLabels.read(ini);

    ImportedModel imported = new ImportedModel(model, services, work);
    List<String> penalties =
        List.of(
            penalty(features, MosesFeature.Kind.WORDS, "WordPenalty0", imported),
            penalty(features, MosesFeature.Kind.RULES, "PhrasePenalty0", imported),
            glue.name(),
            penalty(features, MosesFeature.Kind.UNKNOWN, "UnknownWordPenalty0", imported));
    imported.weigh(glue.name(), glue.weights()[0]);
    imported.addFeatures(
        "moses-penalties",
        Settings.NONE
            .with("penalty-names", String.join(",", penalties))
            .with("glue-score", glueRules.score())
            .with("start-score", glueRules.start())
            .with(
                "unknown-lhs",
                unknownLabels.entrySet().stream()
                    .map(label -> label.getKey() + " " + label.getValue())
                    .collect(Collectors.joining(" "))));
    imported.labelUnknownWords(List.copyOf(unknownLabels.keySet()));
    for (MosesFeature lm : ofKind(features, MosesFeature.Kind.LM)) {
      imported.addLanguageModel(lm.name(), lm.file());
      imported.weigh(lm.name(), lm.weights()[0]);
    }
    addRules(table, imported);
    imported.finish(
        Settings.NONE
            .with("beam", Math.max(1, ini.integer("cube-pruning-pop-limit", 0, POP_LIMIT)))
            .with(
                "max-span",
                Math.max(1, ini.integer("max-chart-span", 1 - glueIndex, MAX_CHART_SPAN)))
            .with("table-limit", table.integer("table-limit", TABLE_LIMIT))
            .with("top-labels", String.join(" ", glueRules.topLabels()))
            // Moses never applies a rule whose source side is one gap.
            .with("unary-depth", 0)
            .with("read-limit", 0));
  }

  private static void addRules(MosesFeature table, ImportedModel imported) throws IOException {
    List<String> names = new ArrayList<>();
    for (double weight : table.weights()) {
      names.add(table.name() + "_" + names.size());
      imported.weigh(names.get(names.size() - 1), weight);
    }
    imported.addRules(
        new MosesFormat(),
        table.file(),
        found -> {
          if (found.size() != names.size()) {
            throw table
                .line()
                .error(
                    "num-features is "
                        + names.size()
                        + ", but the rules have "
                        + found.size()
                        + " scores");
          }
          return names;
        });
  }

  /** A penalty that the system lacks keeps its usual name, and the weight 0. */
  private static String penalty(
      List<MosesFeature> features,
      MosesFeature.Kind kind,
      String usualName,
      ImportedModel imported) {
    List<MosesFeature> found = ofKind(features, kind);
    if (found.size() > 1) {
      throw found.get(1).line().error("this penalty is given twice; remove one");
    }
    found.forEach(feature -> imported.weigh(feature.name(), feature.weights()[0]));
    return found.isEmpty() ? usualName : found.get(0).name();
  }

  private static List<MosesFeature> ofKind(List<MosesFeature> features, MosesFeature.Kind kind) {
    return features.stream().filter(feature -> feature.kind() == kind).toList();
  }
}
