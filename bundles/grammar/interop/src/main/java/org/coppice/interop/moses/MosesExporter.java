package org.coppice.interop.moses;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.coppice.api.Services;
import org.coppice.api.Work;
import org.coppice.api.pipeline.ModelExporter;
import org.coppice.api.pipeline.ModelView;
import org.coppice.interop.ExportedModel;
import org.coppice.interop.Penalties;
import org.coppice.interop.rules.MosesFormat;
import org.osgi.service.component.annotations.Component;

/** Writes a Moses chart system. Moses counts the sentence markers as words, and glue as rules. */
@Component(property = Services.NAME + "=moses")
public final class MosesExporter implements ModelExporter {
  private static final double UNKNOWN_WORD = -100;

  /** The log of a probability stays well within what Moses's floats hold. */
  private static final double WIDEST_LOG = 20;

  @Override
  public String exportModel(
      ModelView model, String weights, Path folder, Services services, Work work)
      throws IOException {
    ExportedModel exported = new ExportedModel(model, weights, folder, services, work);
    exported.warnOfUnaryRules();
    exported.writeRules(new MosesFormat(), "rule-table.gz");
    exported.write("glue-grammar", glue(exported));
    List<String> ini = new ArrayList<>();
    section(ini, "input-factors", "0");
    section(ini, "mapping", "0 T 0", "1 T 1");
    section(ini, "non-terminals", "X");
    section(ini, "search-algorithm", "3");
    section(ini, "inputtype", "3");
    section(ini, "max-chart-span", exported.decoderSetting("max-span", 20), "1000");
    section(ini, "cube-pruning-pop-limit", exported.decoderSetting("beam", 100));
    addFeatures(exported, addUnknownLabels(exported, ini), ini);
    exported.write("moses.ini", ini);
    return "moses.ini";
  }

  /** The glue's weight is 1, and its scores make up for what the penalties count too much. */
  private static List<String> glue(ExportedModel exported) {
    Penalties penalties = exported.penalties();
    double start = Math.exp(penalties.sentence() - 2 * penalties.word() - 2 * penalties.rule());
    List<String> rules = new ArrayList<>();
    rules.add("<s> [X] ||| <s> [GLUE] ||| " + start + " ||| 0-0 ||| 0");
    rules.add("[X][GLUE] </s> [X] ||| [X][GLUE] </s> [GLUE] ||| 1 ||| 0-0 1-1 ||| 0");
    for (String label : exported.labels()) {
      String gaps = "[X][GLUE] [X][" + label + "]";
      rules.add(
          gaps
              + " [X] ||| "
              + gaps
              + " [GLUE] ||| "
              + Math.exp(penalties.glue() - penalties.rule())
              + " ||| 0-0 1-1 ||| 0");
    }
    return rules;
  }

  /**
   * Moses labels an unknown word X, unless it is given other labels with probabilities. Returns the
   * weight under which their logs are the model's scores.
   */
  private static double addUnknownLabels(ExportedModel exported, List<String> ini)
      throws IOException {
    Penalties penalties = exported.penalties();
    Map<String, Double> scores = new LinkedHashMap<>(exported.unknownLabels());
    if (scores.isEmpty()) {
      String first = exported.labels().stream().findFirst().orElse("X");
      if (first.equals("X")) {
        return (penalties.passThrough() - penalties.rule()) / UNKNOWN_WORD;
      }
      scores.put(first, penalties.passThrough());
    }
    scores.replaceAll((label, score) -> score - penalties.rule());
    double weight =
        scores.values().stream().mapToDouble(s -> Math.abs(s) / WIDEST_LOG).reduce(1, Math::max);
    List<String> lines = new ArrayList<>();
    scores.forEach((label, score) -> lines.add(label + " " + Math.exp(score / weight)));
    exported.write("unknown-lhs", lines);
    section(ini, "unknown-lhs", "unknown-lhs");
    return weight;
  }

  private static void addFeatures(ExportedModel exported, double unknownWeight, List<String> ini) {
    Penalties penalties = exported.penalties();
    Collection<Double> scores = exported.scoreWeights().values();
    List<String> features =
        new ArrayList<>(List.of("UnknownWordPenalty", "WordPenalty", "PhrasePenalty"));
    String table =
        "PhraseDictionaryMemory name=TranslationModel%s num-features=%s path=%s input-factor=0 output-factor=0 table-limit=%s";
    features.add(
        table.formatted(
            0, scores.size(), "rule-table.gz", exported.decoderSetting("table-limit", 20)));
    features.add(table.formatted(1, 1, "glue-grammar", 0));
    List<String> weights = new ArrayList<>();
    weights.add("UnknownWordPenalty0= " + unknownWeight);
    weights.add("WordPenalty0= " + -penalties.word());
    weights.add("PhrasePenalty0= " + penalties.rule());
    weights.add(
        "TranslationModel0= "
            + scores.stream().map(String::valueOf).collect(Collectors.joining(" ")));
    weights.add("TranslationModel1= 1");
    for (int i = 0; i < exported.languageModels().size(); i++) {
      ExportedModel.Ngrams lm = exported.languageModels().get(i);
      features.add("KENLM name=LM" + i + " factor=0 path=" + lm.file() + " order=" + lm.order());
      weights.add("LM" + i + "= " + lm.weight());
    }
    section(ini, "feature", features.toArray(new String[0]));
    section(ini, "weight", weights.toArray(new String[0]));
  }

  private static void section(List<String> ini, String name, String... lines) {
    ini.add("[" + name + "]");
    ini.addAll(List.of(lines));
    ini.add("");
  }
}
