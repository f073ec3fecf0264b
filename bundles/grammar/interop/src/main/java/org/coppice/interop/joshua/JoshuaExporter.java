package org.coppice.interop.joshua;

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
import org.coppice.interop.rules.JoshuaFormat;
import org.osgi.service.component.annotations.Component;

/**
 * Writes a Joshua system. Joshua counts the sentence markers as words, and takes log10 of an LM.
 */
@Component(property = Services.NAME + "=joshua")
public final class JoshuaExporter implements ModelExporter {
  @Override
  public String exportModel(
      ModelView model, String weights, Path folder, Services services, Work work)
      throws IOException {
    ExportedModel exported = new ExportedModel(model, weights, folder, services, work);
    exported.warnOfUnknownLabels();
    exported.writeRules(new JoshuaFormat(), "grammar.gz");
    exported.write("glue-grammar", glue(exported));
    List<String> config = new ArrayList<>();
    config.add(
        "tm = thrax -owner pt -maxspan "
            + exported.decoderSetting("max-span", 20)
            + " -path grammar.gz");
    config.add("tm = thrax -owner glue -maxspan -1 -path glue-grammar");
    config.add("pop-limit = " + exported.decoderSetting("beam", 100));
    for (ExportedModel.Ngrams lm : exported.languageModels()) {
      config.add(
          "feature-function = LanguageModel -lm_type kenlm -lm_order "
              + lm.order()
              + " -lm_file "
              + lm.file());
    }
    for (String penalty : List.of("WordPenalty", "PhrasePenalty", "OOVPenalty")) {
      config.add("feature-function = " + penalty);
    }
    config.add("");
    addWeights(exported, config);
    exported.write("joshua.config", config);
    return "joshua.config";
  }

  /** The glue's weight is 1, and its scores are costs. */
  private static List<String> glue(ExportedModel exported) {
    Penalties penalties = exported.penalties();
    List<String> rules = new ArrayList<>();
    rules.add("[GOAL] ||| <s> ||| <s> ||| " + (2 * penalties.word() - penalties.sentence()));
    rules.add("[GOAL] ||| [GOAL,1] </s> ||| [GOAL,1] </s> ||| 0");
    for (String label : exported.labels()) {
      String gaps = "[GOAL,1] [" + label.replace(",", "&#44;") + ",2]";
      rules.add("[GOAL] ||| " + gaps + " ||| " + gaps + " ||| " + -penalties.glue());
    }
    return rules;
  }

  private static void addWeights(ExportedModel exported, List<String> config) {
    for (int i = 0; i < exported.languageModels().size(); i++) {
      config.add("lm_" + i + " " + exported.languageModels().get(i).weight() * Math.log(10));
    }
    int score = 0;
    for (double weight : exported.scoreWeights().values()) {
      config.add("tm_pt_" + score++ + " " + weight);
    }
    Penalties penalties = exported.penalties();
    config.add("tm_glue_0 1");
    config.add("WordPenalty " + penalties.word() / JoshuaFeatures.WORD);
    config.add("PhrasePenalty " + penalties.rule());
    config.add("OOVPenalty " + penalties.passThrough() / JoshuaFeatures.UNKNOWN_WORD);
  }
}
