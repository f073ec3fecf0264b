package org.coppice.stages;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.UsageException;
import org.coppice.api.model.FeatureFunction;
import org.coppice.api.pipeline.Artefact;
import org.coppice.api.pipeline.Binding;
import org.coppice.api.pipeline.Stage;
import org.coppice.api.pipeline.StageContext;
import org.coppice.api.pipeline.StagePlan;
import org.coppice.core.features.AlignedCorpusTemplate;
import org.coppice.core.layer.TextLayer;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Adds feature functions to the model. Those that must study the corpus do so here. */
@Component(
    name = "org.coppice.pipeline.stages.FeaturesStage",
    property = Services.NAME + "=features")
@Designate(ocd = FeaturesStage.Config.class)
public final class FeaturesStage implements Stage {
  @ObjectClassDefinition(name = "Features stage")
  public @interface Config {
    @AttributeDefinition(description = "The feature functions")
    String[] use() default {"rule-scores", "penalties"};

    @AttributeDefinition(description = "Further feature functions, for a model of lifted text")
    String[] forLiftedText() default {"word-loss"};
  }

  @Override
  public StagePlan plan(Settings settings, Set<String> files) {
    Config config = settings.as(Config.class);
    String[] names = config.use();
    if (names.length == 0) {
      throw new UsageException("the setting use must name at least one feature function");
    }
    return new StagePlan()
        .uses(FeatureFunction.class, names)
        .uses(FeatureFunction.class, further(config).toArray(String[]::new))
        .reads(Artefact.CORPUS, Artefact.VOCABULARY, Artefact.LINKS, TextLayer.ARTEFACT)
        .makes(Artefact.FEATURE);
  }

  @Override
  public void run(StageContext context) throws IOException {
    boolean linked = context.find(Artefact.LINKS).isPresent();
    List<String> names = new ArrayList<>(context.chosen(FeatureFunction.class));
    if (!linked || context.find(TextLayer.ARTEFACT).isEmpty()) {
      names.removeAll(further(context.settings().as(Config.class)));
    }
    for (String name : names) {
      try (Binding<FeatureFunction> function = context.lease(FeatureFunction.class, name)) {
        Artefact artefact = function.artefact(Artefact.member(Artefact.FEATURE, function.name()));
        if (linked && function.get() instanceof AlignedCorpusTemplate template) {
          template.study(
              context.corpus(), context.create(artefact), function.settings(), context.work());
        } else {
          context.declare(artefact);
        }
      }
    }
  }

  private static List<String> further(Config config) {
    return Stream.of(config.forLiftedText())
        .filter(name -> !List.of(config.use()).contains(name))
        .toList();
  }
}
