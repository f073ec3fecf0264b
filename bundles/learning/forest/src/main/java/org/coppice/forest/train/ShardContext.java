package org.coppice.forest.train;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.coppice.api.Progress;
import org.coppice.api.Work;
import org.coppice.api.cluster.Shards;
import org.coppice.api.cluster.Transport;
import org.coppice.api.model.FeatureSpace;
import org.coppice.api.model.Model;
import org.coppice.api.pipeline.StageContext;
import org.coppice.core.concurrent.Workers;
import org.coppice.core.model.WeightVector;
import org.jspecify.annotations.Nullable;

/**
 * What the shards on one machine share: the stage, and its training data once one needs it.
 * Thread-safe.
 */
final class ShardContext {
  /** Takes the stage to another machine, which makes its own training data. */
  record Carrier(Transport<StageContext> stage) implements Transport<ShardContext> {
    @Override
    public void write(ShardContext shardContext, Path folder) throws IOException {
      stage.write(shardContext.context, folder);
    }

    @Override
    public ShardContext read(Path folder, Site site) throws IOException {
      return new ShardContext(stage.read(folder, site));
    }
  }

  final StageContext context;
  final LearnSettings settings;
  private final Model model;
  private final WeightVector tuned;
  private final int[] pairs;
  private @Nullable TrainingData data;

  ShardContext(StageContext context) throws IOException {
    this.context = context;
    this.settings = context.settings().as(LearnSettings.class);
    this.model = context.model();
    this.tuned = LearnStage.startingWeights(context, settings, model.features());
    this.pairs = LearnStage.choosePairs(context, settings);
  }

  int pairs() {
    return pairs.length;
  }

  FeatureSpace features() {
    return model.features();
  }

  /** A shard's examples, not yet parsed, for the calling thread alone. */
  TrainingExamples examples(Shards shards, int shard) throws IOException {
    int[] own =
        Arrays.copyOfRange(
            pairs, shards.start(shard, pairs.length), shards.start(shard + 1, pairs.length));
    // A team of one never starts a thread, and so has none to end.
    return new TrainingExamples(data(), own, new Workers(1));
  }

  TrainerSetup setup(Progress progress) {
    return new TrainerSetup(
        settings,
        model.features(),
        tuned.denseWeights(),
        new LeasedPlugins(context),
        work(progress));
  }

  Work work(Progress progress) {
    return new Work(1, context.work().seed(), context.work().scratch(), progress);
  }

  private synchronized TrainingData data() throws IOException {
    if (data == null) {
      data = LearnStage.trainingData(context, settings, model, tuned);
    }
    return data;
  }
}
