package org.coppice.stages;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.corpus.DevSet;
import org.coppice.api.decode.Search;
import org.coppice.api.model.Model;
import org.coppice.api.pipeline.Artefact;
import org.coppice.api.pipeline.Binding;
import org.coppice.api.pipeline.Stage;
import org.coppice.api.pipeline.StageContext;
import org.coppice.api.pipeline.StagePlan;
import org.coppice.api.tune.Tuner;
import org.coppice.api.tune.TuningTask;
import org.coppice.core.artefact.WeightSets;
import org.coppice.core.model.WeightVector;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Tunes the dense weights on the dev set. Sparse weights stay as they are. */
@Component(name = "org.coppice.pipeline.stages.TuneStage", property = Services.NAME + "=tune")
@Designate(ocd = TuneStage.Config.class)
public final class TuneStage implements Stage {
  @ObjectClassDefinition(name = "Tune stage")
  public @interface Config {
    @AttributeDefinition(description = "The tuner")
    String use() default "mert";

    @AttributeDefinition(description = "The weight set to start from")
    String from() default WeightSets.DEFAULT;

    @AttributeDefinition(
        description =
            "The weight set to write; if empty, default, and also dense unless there are sparse weights")
    String saveAs() default "";

    @AttributeDefinition(description = "The beam while tuning; 0 for the decoder's", min = "0")
    int beam() default 0;
  }

  @Override
  public StagePlan plan(Settings settings, Set<String> files) {
    Config config = settings.as(Config.class);
    StagePlan plan =
        new StagePlan().needs(Artefact.DEV).needsModel().uses(Tuner.class, config.use());
    if (!Set.of(WeightSets.DEFAULT, WeightSets.INITIAL).contains(config.from())) {
      plan.needs(Artefact.member(Artefact.WEIGHTS, config.from()));
    }
    names(config, false).forEach(name -> plan.makes(Artefact.member(Artefact.WEIGHTS, name)));
    return plan;
  }

  @Override
  public void run(StageContext context) throws IOException {
    Config config = context.settings().as(Config.class);
    Model model = context.model();
    WeightVector start = WeightSets.read(context, config.from(), model.features());
    WeightVector tuned = start;
    DevSet dev = context.dev();
    if (dev.size() == 0) {
      context
          .work()
          .progress()
          .warn("there is no dev set to tune on, so the weights stay as they are");
    } else {
      Settings beam =
          config.beam() == 0 ? Settings.NONE : Settings.NONE.with("beam", config.beam());
      Function<double[], Search> searches =
          dense -> context.search(model, start.withDense(dense), beam);
      tuned =
          tune(
              new TuningTask(model.features(), dev, start.denseWeights(), searches),
              start,
              context);
    }
    boolean keepsDense = start.hasSparse() && WeightSets.names(context).contains(WeightSets.DENSE);
    for (String name : names(config, keepsDense)) {
      WeightSets.write(context, name, model.features(), tuned);
    }
  }

  private static WeightVector tune(TuningTask task, WeightVector start, StageContext context) {
    try (Binding<Tuner> tuner = context.lease(Tuner.class)) {
      double[] dense = tuner.get().tune(task, tuner.settings(), context.work());
      if (dense.length == task.start().length
          && Arrays.stream(dense).allMatch(Double::isFinite)
          && Arrays.stream(dense).anyMatch(weight -> weight != 0)) {
        return start.withDense(dense);
      }
      context
          .work()
          .progress()
          .warn(tuner.name() + " reached zero or NaN weights; the last good ones are kept");
      return start;
    }
  }

  private static List<String> names(Config config, boolean keepsDense) {
    if (!config.saveAs().isEmpty()) {
      return List.of(config.saveAs());
    }
    return keepsDense ? List.of(WeightSets.DEFAULT) : List.of(WeightSets.DENSE, WeightSets.DEFAULT);
  }
}
