package org.coppice.forest.train;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import org.coppice.api.cluster.Buckets;
import org.coppice.api.cluster.Dataflow;
import org.coppice.api.cluster.Pass;
import org.coppice.api.cluster.Shard;
import org.coppice.api.cluster.Shards;
import org.coppice.api.cluster.Shared;
import org.coppice.core.flow.Records;
import org.coppice.core.io.BinaryInput;
import org.coppice.core.io.FileFormat;
import org.coppice.core.spill.Packer;
import org.coppice.forest.weights.Divergence;
import org.coppice.forest.weights.TrainedWeights;
import org.jspecify.annotations.Nullable;

/**
 * What one shard does between two mixings in {@link ParameterMixing}: it learns from one part of
 * its pairs.
 *
 * @param part which of its parts, from 0
 * @param start the weights of the last mixing
 * @param trees those of this part, from one epoch to the next
 * @param learner its private state, from one round to the next
 */
record ShardRound(
    Shared<ShardContext> shardContext,
    int epoch,
    int part,
    int parts,
    double scale,
    Shared<MixedWeights.Point> start,
    Relay trees,
    Relay learner)
    implements Dataflow.Task<ShardRound.Result> {
  private static final FileFormat STATE = new FileFormat("shard of a course", 1);

  record Result(MixedWeights.Change change, ShardReport.Sums report) implements Serializable {}

  /**
   * Hands some state of each shard on.
   *
   * @param last where an earlier round left it; null if none has
   * @param next where this one leaves it
   */
  record Relay(@Nullable Buckets last, Buckets next) implements Serializable {
    Pass addedTo(Pass pass) {
      return (last == null ? pass : pass.reading(last)).writing(next);
    }

    void discardLast(Dataflow flow) throws IOException {
      if (last != null) {
        flow.discard(last);
      }
    }

    private @Nullable BinaryInput receive(Shard shard, Path file) throws IOException {
      return last == null
          ? null
          : STATE.load(Files.write(file, Records.receiveOne(shard, last).array()));
    }

    private void send(Shard shard, Path file, FileFormat.Payload payload) throws IOException {
      STATE.write(file, payload);
      byte[] bytes = Files.readAllBytes(file);
      Files.delete(file);
      Packer state = new Packer(bytes.length);
      state.raw(bytes, 0, bytes.length);
      Records.send(shard, next, shard.index(), state);
    }
  }

  @Override
  public Result run(Shard shard) throws IOException {
    ShardContext here = shardContext.get();
    ShardReport report = new ShardReport(shard);
    Path folder = Files.createTempDirectory(here.context.work().scratch(), "shard");
    TrainingExamples examples =
        here.examples(new Shards(trees.next.count() * parts, 0), shard.index() * parts + part);
    BinaryInput keptTrees = trees.receive(shard, folder.resolve("trees"));
    if (keptTrees == null) {
      here.setup(report).prepare(examples, scale);
    } else {
      examples.readFrom(keptTrees);
    }
    // To the trainer, each round is an epoch.
    int round = (epoch - 1) * parts + part + 1;
    long stepsBefore = (round - 1L) * examples.size();
    TrainedWeights weights =
        start.get().heldFor(stepsBefore, here.settings.denseRate(), here.pairs());
    OnlineTrainer trainer =
        new OnlineTrainer(
            examples,
            weights,
            scale,
            here.settings,
            new LeasedPlugins(here.context),
            here.work(report));
    BinaryInput keptLearner = learner.receive(shard, folder.resolve("learner"));
    if (keptLearner != null) {
      trainer.learnerSession().readFrom(keptLearner);
    }
    try {
      if (examples.size() > 0) {
        report.measure(ShardReport.LOSS, epoch, trainer.finish(round, () -> {}));
      }
    } catch (Divergence e) {
      report.diverged(
          trainer.learner()
              + " diverged in shard "
              + (shard.index() + 1)
              + " after step "
              + trainer.steps()
              + ": "
              + e.describe(here.features()));
    }
    report.count(ShardReport.PAIRS, examples.size());
    report.count("steps", (epoch - 1L) * examples.size() + trainer.steps() - stepsBefore);
    trees.send(shard, folder.resolve("next"), examples::writeTo);
    learner.send(shard, folder.resolve("next"), trainer.learnerSession()::writeTo);

    return new Result(
        start.get().changeTo(weights, stepsBefore, trainer.learnerSession().isAveraged()),
        report.sums());
  }
}
