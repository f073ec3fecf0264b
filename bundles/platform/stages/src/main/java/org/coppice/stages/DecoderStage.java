package org.coppice.stages;

import java.util.Set;
import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.decode.Decoder;
import org.coppice.api.pipeline.Artefact;
import org.coppice.api.pipeline.Binding;
import org.coppice.api.pipeline.Stage;
import org.coppice.api.pipeline.StageContext;
import org.coppice.api.pipeline.StagePlan;
import org.coppice.model.folder.Defaults;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Chooses the decoder and its settings, for later stages and for translation. */
@Component(name = "org.coppice.pipeline.stages.DecoderStage", property = Services.NAME + "=decoder")
@Designate(ocd = DecoderStage.Config.class)
public final class DecoderStage implements Stage {
  @ObjectClassDefinition(name = "Decoder stage")
  public @interface Config {
    @AttributeDefinition(description = "The decoder")
    String use() default Defaults.DECODER;
  }

  @Override
  public StagePlan plan(Settings settings, Set<String> files) {
    return new StagePlan()
        .uses(Decoder.class, settings.as(Config.class).use())
        .makes(Artefact.DECODER);
  }

  @Override
  public void run(StageContext context) {
    try (Binding<Decoder> decoder = context.lease(Decoder.class)) {
      context.declare(decoder.artefact(Artefact.DECODER));
    }
  }
}
