package org.coppice.interop.cdec;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.coppice.api.Services;
import org.coppice.api.Work;
import org.coppice.api.pipeline.ModelExporter;
import org.coppice.api.pipeline.ModelView;
import org.coppice.interop.ExportedModel;
import org.coppice.interop.Penalties;
import org.coppice.interop.rules.CdecFormat;
import org.osgi.service.component.annotations.Component;

/** Writes a cdec system. cdec has no rule penalty, so every rule gets a feature that counts it. */
@Component(property = Services.NAME + "=cdec")
public final class CdecExporter implements ModelExporter {
  @Override
  public String exportModel(
      ModelView model, String weights, Path folder, Services services, Work work)
      throws IOException {
    ExportedModel exported = new ExportedModel(model, weights, folder, services, work);
    exported.warnOfUnknownLabels();
    Penalties penalties = exported.penalties();
    exported.scoreWeights().merge("RuleCount", penalties.rule(), Double::sum);
    exported.writeRules(new CdecFormat(), "grammar.gz");
    exported.write("glue-grammar", glue(exported));
    List<String> ini =
        new ArrayList<>(
            List.of("formalism=scfg", "grammar=grammar.gz", "weights=weights", "goal=GOAL"));
    ini.addAll(
        List.of(
            "scfg_extra_glue_grammar=glue-grammar",
            "scfg_no_hiero_glue_grammar=true",
            "add_pass_through_rules=true"));
    ini.add("scfg_max_span_limit=" + exported.decoderSetting("max-span", 20));
    ini.add("cubepruning_pop_limit=" + exported.decoderSetting("beam", 100));
    ini.add("feature_function=WordPenalty");
    List<String> values = new ArrayList<>();
    for (int i = 0; i < exported.languageModels().size(); i++) {
      ExportedModel.Ngrams lm = exported.languageModels().get(i);
      ini.add("feature_function=KLanguageModel -n LM" + i + " " + lm.file());
      values.add("LM" + i + " " + lm.weight() * Math.log(10));
    }
    exported
        .scoreWeights()
        .forEach(
            (score, weight) ->
                values.add(CdecFormat.featureName(score) + " " + weight / CdecFormat.scale(score)));
    values.add("WordPenalty " + penalties.word() / CdecImporter.WORD);
    values.add("PassThrough " + penalties.passThrough());
    values.add("Glue " + penalties.glue());
    values.add("Sentence " + penalties.sentence());
    exported.write("weights", values);
    exported.write("cdec.ini", ini);
    return "cdec.ini";
  }

  /** Unlike cdec's own glue, this counts the first phrase too, and takes every label. */
  private static List<String> glue(ExportedModel exported) {
    List<String> rules = new ArrayList<>();
    for (String label : exported.labels()) {
      String name = label.replace(",", "&#44;");
      rules.add("[GOAL] ||| [" + name + ",1] ||| [1] ||| Glue=1 Sentence=1");
      rules.add("[GOAL] ||| [GOAL,1] [" + name + ",2] ||| [1] [2] ||| Glue=1");
    }
    return rules;
  }
}
