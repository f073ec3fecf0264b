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
 * Algorithm 2 of Xiao, Liu, Liu and Lin (2011), section 5. It bi-parses each pair for its first
 * reference derivation ({@link TrainerSetup}, lines 4-5), learns online ({@link OnlineTrainer} and
 * {@link GradientSteps}, lines 6-12), and returns the averaged weights (line 13), of the best epoch
 * on the dev set if the settings ask for that.
 *
 * <p>Unlike the paper's, it makes the forests of a mini-batch in parallel, and leaves the update to
 * any learner. It writes a checkpoint every few minutes, and when it fails or is cancelled, and
 * goes on from one.
 */
final class ForestTraining {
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
  private final DevEvaluator evaluator;
  private final Plugins plugins;
  private final Work work;
  private final Path folder;
  private long dueAt = System.nanoTime() + CHECKPOINT_NANOS;
  private int finished;
  private int bestEpoch;
  private double bestBleu = Double.NEGATIVE_INFINITY;

  ForestTraining(
      LearnSettings settings,
      FeatureSpace features,
      DevEvaluator evaluator,
      Plugins plugins,
      Work work,
      Path folder) {
    this.settings = settings;
    this.features = features;
    this.evaluator = evaluator;
    this.plugins = plugins;
    this.work = work;
    this.folder = folder;
  }

  /** Learns from the examples, starting from these tuned dense weights or from a checkpoint. */
  Choice run(TrainingExamples examples, double[] tuned) throws IOException {
    // Lines 4-5.
    OnlineTrainer trainer =
        Files.exists(checkpoint())
            ? resume(examples)
            : new TrainerSetup(settings, features, tuned, plugins, work).start(examples);
    work.progress().count("pairs", examples.size());
    try {
      // Lines 6-12.
      while (finished < settings.epochs() && examples.size() > 0 && learnEpoch(trainer)) {
        finished++;
      }
    } catch (RuntimeException | IOException e) {
      saveAfter(e, trainer);
      throw e;
    }
    work.progress().count("steps", trainer.steps());
    if (bestEpoch == 0) {
      return new Choice(result(trainer), Double.NaN);
    }
    work.progress().count("chosen epoch", bestEpoch);
    return new Choice(WeightFile.read(weightsOf(bestEpoch), features), bestBleu);
  }

  /** Whether learning can go on. */
  private boolean learnEpoch(OnlineTrainer trainer) throws IOException {
    int epoch = finished + 1;
    boolean isStable = true;
    try {
      double loss = trainer.finish(epoch, () -> saveIfDue(trainer));
      work.progress().info(String.format(Locale.ROOT, "epoch %d: loss %.3f a pair", epoch, loss));
      work.progress().measure("loss", epoch, loss);
    } catch (Divergence e) {
      String message =
          trainer.learner()
              + " diverged in the batch after step "
              + trainer.steps()
              + ": "
              + e.describe(features);
      plugins.record(message);
      work.progress()
          .warn("learning diverged and stops at the last good weights; lower the learner's rate");
      isStable = false;
    }
    if (settings.chooseEpoch() && evaluator.hasSentences()) {
      consider(epoch, result(trainer));
    }
    return isStable;
  }

  /** Line 13. */
  private WeightVector result(OnlineTrainer trainer) {
    return KeptWeights.of(trainer.result(settings.leastWeight()), features, settings);
  }

  private void consider(int epoch, WeightVector weights) throws IOException {
    double bleu = evaluator.bleu("epoch " + epoch, weights);
    work.progress().measure("dev BLEU by epoch", epoch, bleu);
    if (bleu > bestBleu) {
      WeightFile.write(weights, features, weightsOf(epoch));
      bestEpoch = epoch;
      bestBleu = bleu;
    }
  }

  private OnlineTrainer resume(TrainingExamples examples) throws IOException {
    // Not mapped, since the next checkpoint replaces it, and Windows would forbid that.
    BinaryInput in = FORMAT.load(checkpoint());
    finished = in.readInt();
    bestEpoch = in.readInt();
    bestBleu = in.readDouble();
    OnlineTrainer trainer = OnlineTrainer.read(in, examples, settings, plugins, work);
    plugins.record("resumed after step " + trainer.steps());
    return trainer;
  }

  private void saveIfDue(OnlineTrainer trainer) {
    if (System.nanoTime() - dueAt > 0) {
      try {
        save(trainer);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  private void saveAfter(Exception failure, OnlineTrainer trainer) {
    // An interrupt, which is one way to cancel, would close the file's channel.
    boolean wasInterrupted = Thread.interrupted();
    try {
      if (trainer.isSettled()) {
        save(trainer);
      }
    } catch (RuntimeException | IOException e) {
      failure.addSuppressed(e);
    } finally {
      if (wasInterrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private void save(OnlineTrainer trainer) throws IOException {
    long start = System.nanoTime();
    FORMAT.write(
        checkpoint(),
        out -> {
          out.writeInt(finished);
          out.writeInt(bestEpoch);
          out.writeDouble(bestBleu);
          trainer.writeTo(out);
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
