package org.coppice.stages;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.coppice.api.Progress;
import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.corpus.DevSet;
import org.coppice.api.model.Model;
import org.coppice.api.model.Weights;
import org.coppice.api.pipeline.Artefact;
import org.coppice.api.pipeline.Stage;
import org.coppice.api.pipeline.StageContext;
import org.coppice.api.pipeline.StagePlan;
import org.coppice.core.artefact.WeightSets;
import org.coppice.core.concurrent.Workers;
import org.coppice.memory.RepairTuning;
import org.coppice.memory.RepairWeights;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/**
 * Tunes on the dev set when a repaired close match should replace the decoder's own translation. A
 * tokenised model uses no memory, so it is left as it is.
 */
@Component(property = Services.NAME + "=repair")
@Designate(ocd = RepairStage.Config.class)
public final class RepairStage implements Stage {
  /** The settings. */
  @ObjectClassDefinition(name = "Repair stage")
  public @interface Config {
    /** The threshold. */
    @AttributeDefinition(
        description = "Repair a match if at least this percentage of its words are the sentence's",
        min = "1",
        max = "99")
    int least() default 60;
  }

  @Override
  public StagePlan plan(Settings settings, Set<String> files) {
    return new StagePlan().needs(Artefact.DEV).needsModel().makes(RepairWeights.ARTEFACT);
  }

  @Override
  public void run(StageContext context) throws IOException {
    Progress progress = context.work().progress();
    if (context.text().tokenized()) {
      progress.info("a tokenised model repairs no matches");
      context.declare(Artefact.named(RepairWeights.ARTEFACT));
      return;
    }
    int least = context.settings().as(Config.class).least();
    Model model = context.model(WeightSets.DEFAULT);
    Weights weights = WeightSets.read(context, WeightSets.DEFAULT, model.features());
    RepairTuning tuning =
        new RepairTuning(model, weights, context.search(model, weights, Settings.NONE), least);
    DevSet dev = context.dev();
    List<List<RepairTuning.Option>> sentences;
    try (Workers workers = new Workers(context.work().threads());
        Progress.Task task = progress.start("repairing", dev.size())) {
      sentences =
          workers.map(
              dev.size(),
              i -> {
                task.advance(1);
                return tuning.options(dev.sources().get(i), dev.references().get(i));
              });
    }
    RepairWeights tuned = RepairTuning.tune(sentences, least);
    tuned.write(context.create(Artefact.named(RepairWeights.ARTEFACT)));
    report(sentences, tuned, progress);
  }

  private static void report(
      List<List<RepairTuning.Option>> sentences, RepairWeights tuned, Progress progress) {
    List<RepairTuning.Option> best =
        sentences.stream()
            .flatMap(
                options ->
                    options.stream()
                        .max(Comparator.comparingDouble(one -> tuned.advantage(one.features())))
                        .stream())
            .toList();
    List<RepairTuning.Option> chosen =
        best.stream().filter(one -> tuned.advantage(one.features()) > 0).toList();
    progress.count("dev sentences that a repair would change", best.size());
    progress.count(
        "of those, repaired for the better", chosen.stream().filter(one -> one.gain() > 0).count());
    progress.count(
        "of those, repaired for the worse", chosen.stream().filter(one -> one.gain() < 0).count());
  }
}
