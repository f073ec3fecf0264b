package org.coppice.forest.train;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import org.coppice.api.cluster.Buckets;
import org.coppice.api.cluster.Dataflow;
import org.coppice.api.cluster.Shard;
import org.coppice.api.cluster.Shared;
import org.coppice.core.flow.Records;
import org.coppice.core.io.BinaryInput;
import org.coppice.core.io.FileFormat;
import org.coppice.core.spill.Packer;
import org.coppice.core.spill.Unpacker;
import org.coppice.forest.weights.Divergence;
import org.coppice.forest.weights.TrainedWeights;
import org.jspecify.annotations.Nullable;

/**
 * One epoch of one shard in {@link Mixing}.
 *
 * @param start the mixed weights of the epoch before
 * @param last the shard's trees and learner after that epoch; null in the first
 * @param next where they go after this one
 */
record ShardEpoch(
    Shared<School> school,
    int epoch,
    double scale,
    Shared<Mixture.Point> start,
    @Nullable Buckets last,
    Buckets next)
    implements Dataflow.Task<ShardEpoch.Result> {
  private static final FileFormat STATE = new FileFormat("shard of a course", 1);

  record Result(Mixture.Change change, ShardReport.Sums report) implements Serializable {}

  @Override
  public Result run(Shard shard) throws IOException {
    School here = school.get();
    ShardReport report = new ShardReport(shard);
    Lessons lessons = here.lessons(next.shards(), shard.index());
    Path folder = Files.createTempDirectory(here.context.work().scratch(), "shard");
    BinaryInput state = null;
    if (last == null) {
      here.enrolment(report).prepare(lessons, scale);
    } else {
      Unpacker in = Records.receiveOne(shard, last);
      state = STATE.read(Files.write(folder.resolve("last"), in.array()));
      lessons.readFrom(state);
    }
    long stepsBefore = (epoch - 1L) * lessons.size();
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
    if (state != null) {
      course.pupil().readFrom(state);
    }
    try {
      if (lessons.size() > 0) {
        report.measure(ShardReport.LOSS, epoch, course.finish(epoch, () -> {}));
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
    report.count("steps", course.steps());
    keep(shard, lessons, course, folder.resolve("next"));

    return new Result(
        start.get().changeTo(weights, stepsBefore, course.pupil().isAveraged()), report.sums());
  }

  private void keep(Shard shard, Lessons lessons, Course course, Path file) throws IOException {
    STATE.write(
        file,
        out -> {
          lessons.writeTo(out);
          course.pupil().writeTo(out);
        });
    byte[] bytes = Files.readAllBytes(file);
    Files.delete(file);
    Packer state = new Packer(bytes.length);
    state.raw(bytes, 0, bytes.length);
    Records.send(shard, next, shard.index(), state);
  }
}
