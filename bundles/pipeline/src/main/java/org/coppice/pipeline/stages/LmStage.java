package org.coppice.pipeline.stages;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.corpus.Bitext;
import org.coppice.api.lm.LanguageModel;
import org.coppice.api.pipeline.Artefact;
import org.coppice.api.pipeline.Binding;
import org.coppice.api.pipeline.Stage;
import org.coppice.api.pipeline.StageContext;
import org.coppice.api.pipeline.StagePlan;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Estimates a language model of the target side. Its feature is named after the step. */
@Component(property = Services.NAME + "=lm")
@Designate(ocd = LmStage.Config.class)
public final class LmStage implements Stage {
  /** The settings. */
  @ObjectClassDefinition(name = "Language model stage")
  public @interface Config {
    /** The kind of model. */
    @AttributeDefinition(description = "The kind of language model")
    String use() default "kneser-ney";
  }

  @Override
  public StagePlan plan(Settings settings, Set<String> files) {
    return new StagePlan()
        .needs(Artefact.CORPUS, Artefact.VOCABULARY)
        .uses(LanguageModel.class, settings.as(Config.class).use())
        .makes(Artefact.LM);
  }

  @Override
  public void run(StageContext context) throws IOException {
    Bitext text = context.bitext();
    try (Binding<LanguageModel> lm = context.lease(LanguageModel.class)) {
      Path folder = context.create(lm.artefact(Artefact.member(Artefact.LM, context.id())));
      lm.get().train(text.target(), text.vocabulary(), folder, lm.settings(), context.work());
    }
  }
}
