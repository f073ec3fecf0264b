package org.coppice.stages;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.pipeline.Artefact;
import org.coppice.api.pipeline.Binding;
import org.coppice.api.pipeline.Stage;
import org.coppice.api.pipeline.StageContext;
import org.coppice.api.pipeline.StagePlan;
import org.coppice.api.text.UnknownWords;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Learns stand-ins for words that no rule translates. Tuning and translation then use them. */
@Component(
    name = "org.coppice.pipeline.stages.UnknownWordsStage",
    property = Services.NAME + "=unknown-words")
@Designate(ocd = UnknownWordsStage.Config.class)
public final class UnknownWordsStage implements Stage {
  @ObjectClassDefinition(name = "Unknown words stage")
  public @interface Config {
    @AttributeDefinition(description = "What finds the stand-ins")
    String use() default "known-forms";
  }

  @Override
  public StagePlan plan(Settings settings, Set<String> files) {
    return new StagePlan()
        .needsCorpus()
        .needs(Artefact.TABLE)
        .uses(UnknownWords.class, settings.as(Config.class).use())
        .makes(Artefact.STAND_INS);
  }

  @Override
  public void run(StageContext context) throws IOException {
    try (Binding<UnknownWords> service = context.lease(UnknownWords.class)) {
      Path folder = context.create(service.artefact(Artefact.STAND_INS));
      service
          .get()
          .train(context.corpus(), context.table(), folder, service.settings(), context.work());
    }
  }
}
