package org.coppice.neural.train;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.coppice.api.CoppiceException;
import org.coppice.api.Progress;
import org.coppice.api.Work;
import org.coppice.api.matrix.MatrixLibrary;
import org.coppice.core.concurrent.Workers;
import org.coppice.neural.network.Dropout;
import org.coppice.neural.network.Parameters;
import org.coppice.neural.network.Shape;
import org.coppice.neural.network.SubwordPair;

/**
 * Trains a network for so many steps.
 *
 * @param peakRate the learning rate after a short warm-up, from where it falls to 0
 * @param dropout the share of units that are left out; half that share of the subwords is too
 */
public record Trainer(
    Shape shape, int steps, double peakRate, double dropout, MatrixLibrary library) {
  private static final double WARM_UP = 0.04;
  private static final double COOL_DOWN = 0.7;

  /** The most steps between checkpoints. There is also one after each epoch. */
  private static final int CHECKPOINT_STEPS = 500;

  /** Goes on from the checkpoint, if that file exists and is of this network. */
  public Parameters train(Batches batches, List<SubwordPair> dev, Path checkpoint, Work work)
      throws IOException {
    Progress progress = work.progress();
    Checkpoint state = resume(checkpoint, work.seed());
    if (state.steps() > 0) {
      progress.info(
          String.format(Locale.ROOT, "going on after step %,d of %,d", state.steps(), steps));
    }
    List<SubwordPair> checked =
        dev.stream().filter(pair -> pair.size() <= Batches.LONGEST_PAIR).toList();
    try (Workers workers = new Workers(Math.min(work.threads(), Descent.SHARDS));
        Progress.Task task = progress.start("training the network", steps - state.steps())) {
      Descent descent =
          new Descent(
              state,
              new Dropout(shape.width(), dropout, dropout / 2, work.seed() + 1),
              library,
              workers);
      for (int step = state.steps(); step < steps; step++) {
        long seed = Batches.mix(work.seed() + 2, step);
        if (!Double.isFinite(descent.step(batches.at(step), step, rate(step), seed))) {
          throw new CoppiceException("the network's loss is no longer finite; set a lower rate");
        }
        int done = step + 1;
        if (done % batches.stepsPerEpoch() % CHECKPOINT_STEPS == 0 || done == steps) {
          state.after(done).write(checkpoint);
          if (!checked.isEmpty()) {
            report(progress, (double) done / batches.stepsPerEpoch(), descent.meanLoss(checked));
          }
        }
        task.advance(1);
      }
    }
    return state.weights();
  }

  private Checkpoint resume(Path file, long seed) throws IOException {
    if (Files.exists(file)) {
      Checkpoint left = Checkpoint.read(file);
      if (left.weights().shape().equals(shape) && left.steps() <= steps) {
        return left;
      }
    }
    return Checkpoint.first(shape, seed);
  }

  private float rate(int step) {
    double rising = (step + 1) / (WARM_UP * steps);
    double falling = (steps - step) / (COOL_DOWN * steps);
    return (float) (peakRate * Math.min(1, Math.min(rising, falling)));
  }

  private static void report(Progress progress, double epochs, double loss) {
    progress.measure("dev loss", epochs, loss);
    progress.info(String.format(Locale.ROOT, "epoch %.1f: dev loss %.3f", epochs, loss));
  }
}
