package org.coppice.forest.train;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.coppice.api.Work;
import org.coppice.api.model.FeatureSpace;
import org.coppice.core.io.BinaryInput;
import org.coppice.core.io.FileFormat;
import org.coppice.core.model.WeightFile;
import org.coppice.core.model.WeightVector;
import org.coppice.forest.weights.Divergence;

/**
 * Runs a course to its end, and keeps the weights of the epoch that the dev set likes best. It
 * leaves a checkpoint every few minutes, and when it fails or is cancelled, and goes on from one.
 */
final class Epochs {
  private static final FileFormat FORMAT = FileFormat.ofAnySize("learning checkpoint", 1);
  private static final long CHECKPOINT_NANOS = TimeUnit.MINUTES.toNanos(2);

  /** A large checkpoint is written less often, so that saving takes one part in so many. */
  private static final int WORK_PER_SAVING = 40;

  /**
   * The chosen weights.
   *
   * @param bleu their dev BLEU, or NaN if they were not tried
   */
  record Choice(WeightVector weights, double bleu) {}

  private final LearnSettings settings;
  private final FeatureSpace features;
  private final DevJudge judge;
  private final Plugins plugins;
  private final Work work;
  private final Path folder;
  private long dueAt = System.nanoTime() + CHECKPOINT_NANOS;
  private int finished;
  private int bestEpoch;
  private double bestBleu = Double.NEGATIVE_INFINITY;

  Epochs(
      LearnSettings settings,
      FeatureSpace features,
      DevJudge judge,
      Plugins plugins,
      Work work,
      Path folder) {
    this.settings = settings;
    this.features = features;
    this.judge = judge;
    this.plugins = plugins;
    this.work = work;
    this.folder = folder;
  }

  /** Learns from the lessons, starting from these tuned dense weights or from a checkpoint. */
  Choice run(Lessons lessons, double[] tuned) throws IOException {
    Course course =
        Files.exists(checkpoint())
            ? resume(lessons)
            : new Enrolment(settings, features, tuned, plugins, work).start(lessons);
    work.progress().count("pairs", lessons.size());
    try {
      while (finished < settings.epochs() && lessons.size() > 0 && learnEpoch(course)) {
        finished++;
      }
    } catch (RuntimeException | IOException e) {
      saveAfter(e, course);
      throw e;
    }
    work.progress().count("steps", course.steps());
    if (bestEpoch == 0) {
      return new Choice(result(course), Double.NaN);
    }
    work.progress().count("chosen epoch", bestEpoch);
    return new Choice(WeightFile.read(weightsOf(bestEpoch), features), bestBleu);
  }

  /** Whether learning can go on. */
  private boolean learnEpoch(Course course) throws IOException {
    int epoch = finished + 1;
    boolean isSound = true;
    try {
      double loss = course.finish(epoch, () -> saveIfDue(course));
      work.progress().info(String.format(Locale.ROOT, "epoch %d: loss %.3f a pair", epoch, loss));
      work.progress().measure("loss", epoch, loss);
    } catch (Divergence e) {
      String news =
          course.learner()
              + " diverged in the batch after step "
              + course.steps()
              + ": "
              + e.describe(features);
      plugins.record(news);
      work.progress()
          .warn("learning diverged and stops at the last good weights; lower the learner's rate");
      isSound = false;
    }
    if (settings.chooseEpoch() && judge.hasSentences()) {
      consider(epoch, result(course));
    }
    return isSound;
  }

  private WeightVector result(Course course) {
    return KeptWeights.of(course.result(settings.leastWeight()), features, settings);
  }

  private void consider(int epoch, WeightVector weights) throws IOException {
    double bleu = judge.bleu("epoch " + epoch, weights);
    work.progress().measure("dev BLEU by epoch", epoch, bleu);
    if (bleu > bestBleu) {
      WeightFile.write(weights, features, weightsOf(epoch));
      bestEpoch = epoch;
      bestBleu = bleu;
    }
  }

  private Course resume(Lessons lessons) throws IOException {
    BinaryInput in = FORMAT.read(checkpoint());
    finished = in.readInt();
    bestEpoch = in.readInt();
    bestBleu = in.readDouble();
    Course course = Course.read(in, lessons, settings, plugins, work);
    plugins.record("resumed after step " + course.steps());
    return course;
  }

  private void saveIfDue(Course course) {
    if (System.nanoTime() - dueAt > 0) {
      try {
        save(course);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  private void saveAfter(Exception failure, Course course) {
    // An interrupt, which is one way to cancel, would close the file's channel.
    boolean wasInterrupted = Thread.interrupted();
    try {
      if (course.isSettled()) {
        save(course);
      }
    } catch (RuntimeException | IOException e) {
      failure.addSuppressed(e);
    } finally {
      if (wasInterrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private void save(Course course) throws IOException {
    long start = System.nanoTime();
    FORMAT.write(
        checkpoint(),
        out -> {
          out.writeInt(finished);
          out.writeInt(bestEpoch);
          out.writeDouble(bestBleu);
          course.writeTo(out);
        });
    long end = System.nanoTime();
    dueAt = end + Math.max(CHECKPOINT_NANOS, WORK_PER_SAVING * (end - start));
  }

  private Path checkpoint() {
    return folder.resolve("course.bin");
  }

  private Path weightsOf(int epoch) {
    return folder.resolve("epoch-" + epoch + ".bin");
  }
}
