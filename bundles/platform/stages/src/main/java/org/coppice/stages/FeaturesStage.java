package org.coppice.stages;

import java.util.Set;
import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.UsageException;
import org.coppice.api.model.FeatureFunction;
import org.coppice.api.pipeline.Artefact;
import org.coppice.api.pipeline.Binding;
import org.coppice.api.pipeline.Stage;
import org.coppice.api.pipeline.StageContext;
import org.coppice.api.pipeline.StagePlan;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Adds feature functions that need no training to the model. */
@Component(
    name = "org.coppice.pipeline.stages.FeaturesStage",
    property = Services.NAME + "=features")
@Designate(ocd = FeaturesStage.Config.class)
public final class FeaturesStage implements Stage {
  @ObjectClassDefinition(name = "Features stage")
  public @interface Config {
    @AttributeDefinition(description = "The feature functions")
    String[] use() default {"rule-scores", "penalties"};
  }

  @Override
  public StagePlan plan(Settings settings, Set<String> files) {
    String[] names = settings.as(Config.class).use();
    if (names.length == 0) {
      throw new UsageException("the setting use must name at least one feature function");
    }
    return new StagePlan().uses(FeatureFunction.class, names).makes(Artefact.FEATURE);
  }

  @Override
  public void run(StageContext context) {
    for (String name : context.chosen(FeatureFunction.class)) {
      try (Binding<FeatureFunction> function = context.lease(FeatureFunction.class, name)) {
        context.declare(function.artefact(Artefact.member(Artefact.FEATURE, function.name())));
      }
    }
  }
}
