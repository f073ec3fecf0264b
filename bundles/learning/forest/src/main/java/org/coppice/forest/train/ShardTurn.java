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
 * What one shard does between two mixings in {@link Mixing}: it learns from one part of its pairs.
 *
 * @param part which of its parts, from 0
 * @param start the weights of the last mixing
 * @param trees those of this part, from one epoch to the next
 * @param learner its private state, from one turn to the next
 */
record ShardTurn(
    Shared<School> school,
    int epoch,
    int part,
    int parts,
    double scale,
    Shared<Mixture.Point> start,
    Relay trees,
    Relay learner)
    implements Dataflow.Task<ShardTurn.Result> {
  private static final FileFormat STATE = new FileFormat("shard of a course", 1);

  record Result(Mixture.Change change, ShardReport.Sums report) implements Serializable {}

  /**
   * Hands some state of each shard on.
   *
   * @param last where an earlier turn left it; null if none has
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
          : STATE.read(Files.write(file, Records.receiveOne(shard, last).array()));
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
    School here = school.get();
    ShardReport report = new ShardReport(shard);
    Path folder = Files.createTempDirectory(here.context.work().scratch(), "shard");
    Lessons lessons =
        here.lessons(new Shards(trees.next.count() * parts, 0), shard.index() * parts + part);
    BinaryInput keptTrees = trees.receive(shard, folder.resolve("trees"));
    if (keptTrees == null) {
      here.enrolment(report).prepare(lessons, scale);
    } else {
      lessons.readFrom(keptTrees);
    }
    // To the course, each turn is an epoch.
    int turn = (epoch - 1) * parts + part + 1;
    long stepsBefore = (turn - 1L) * lessons.size();
    TrainedWeights weights =
        start.get().heldFor(stepsBefore, here.settings.denseRate(), here.pairs());
    Course course =
        new Course(
            lessons,
            weights,
            scale,
            here.settings,
            new LeasedPlugins(here.context),
            here.work(report));
    BinaryInput keptLearner = learner.receive(shard, folder.resolve("learner"));
    if (keptLearner != null) {
      course.pupil().readFrom(keptLearner);
    }
    try {
      if (lessons.size() > 0) {
        report.measure(ShardReport.LOSS, epoch, course.finish(turn, () -> {}));
      }
    } catch (Divergence e) {
      report.diverged(
          course.learner()
              + " diverged in shard "
              + (shard.index() + 1)
              + " after step "
              + course.steps()
              + ": "
              + e.describe(here.features()));
    }
    report.count(ShardReport.PAIRS, lessons.size());
    report.count("steps", (epoch - 1L) * lessons.size() + course.steps() - stepsBefore);
    trees.send(shard, folder.resolve("next"), lessons::writeTo);
    learner.send(shard, folder.resolve("next"), course.pupil()::writeTo);

    return new Result(
        start.get().changeTo(weights, stepsBefore, course.pupil().isAveraged()), report.sums());
  }
}
