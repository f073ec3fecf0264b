package org.coppice.neural.network;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.SplittableRandom;
import org.coppice.api.matrix.Multiplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs the operations of a network on one batch after another. In training it records them, to
 * differentiate in reverse order. It belongs to one thread.
 */
final class Tape {
  private static final float EPSILON = 1e-5f;

  /** Where a batch's gradient goes, and what is left out of the network for that batch. */
  record Training(Parameters gradient, Dropout dropout, SplittableRandom random) {}

  final Parameters weights;
  final Multiplier multiplier;
  private final RowPool pool = new RowPool();
  private final Deque<Runnable> steps = new ArrayDeque<>();
  private @Nullable Training training;

  Tape(Parameters weights, Multiplier multiplier) {
    this.weights = weights;
    this.multiplier = multiplier;
  }

  /** Starts a batch. The rows of the last one are used again. */
  void start(@Nullable Training mode) {
    training = mode;
    pool.clear();
    steps.clear();
  }

  /** A matrix with any values, which lasts for this batch. */
  float[][] take(int rows, int columns) {
    return pool.take(rows, columns);
  }

  float[][] takeLike(float[][] matrix) {
    return take(matrix.length, matrix[0].length);
  }

  float[][] gradient(int matrix) {
    return Objects.requireNonNull(training).gradient().matrix(matrix);
  }

  void onWayBack(Runnable step) {
    if (training != null) {
      steps.push(step);
    }
  }

  void differentiate() {
    steps.forEach(Runnable::run);
  }

  boolean dropsSubword() {
    return training != null && training.dropout().dropsSubword(training.random());
  }

  /** A matrix may be used once in a batch, since its gradient is overwritten. */
  Activations linear(Activations x, int matrix) {
    float[][] w = weights.matrix(matrix);
    Activations y = new Activations(take(x.rows.length, w[0].length));
    multiplier.multiply(x.rows, w, y.rows);
    onWayBack(
        () -> {
          multiplier.multiplyFirstTransposed(x.rows, y.gradient(), gradient(matrix));
          float[][] share = takeLike(x.rows);
          multiplier.multiplySecondTransposed(y.gradient(), w, share);
          x.addGradient(share);
        });
    return y;
  }

  /** Gives each row a root mean square of 1 (Zhang and Sennrich 2019). */
  Activations normalise(Activations x) {
    Activations y = new Activations(takeLike(x.rows));
    int width = x.rows[0].length;
    float[] scales = new float[x.rows.length];
    for (int i = 0; i < scales.length; i++) {
      scales[i] = (float) (1 / Math.sqrt(Rows.dot(x.rows[i], x.rows[i]) / width + EPSILON));
      Rows.scale(y.rows[i], scales[i], x.rows[i], 0);
    }
    onWayBack(
        () -> {
          float[][] share = y.gradient();
          for (int i = 0; i < scales.length; i++) {
            float along = Rows.dot(share[i], y.rows[i]) / width;
            Rows.combine(share[i], scales[i], share[i], -scales[i] * along, y.rows[i]);
          }
          x.addGradient(share);
        });
    return y;
  }

  /** Works in place. */
  Activations rectify(Activations x) {
    for (float[] row : x.rows) {
      Rows.rectify(row);
    }
    onWayBack(
        () -> {
          for (int i = 0; i < x.rows.length; i++) {
            Rows.gate(x.gradient()[i], x.rows[i]);
          }
        });
    return x;
  }

  /** Works in place. */
  Activations drop(Activations x) {
    if (training == null) {
      return x;
    }
    float[][] masks = new float[x.rows.length][];
    for (int i = 0; i < masks.length; i++) {
      masks[i] = training.dropout().mask(training.random());
      Rows.multiply(x.rows[i], x.rows[i], masks[i]);
    }
    onWayBack(
        () -> {
          for (int i = 0; i < masks.length; i++) {
            Rows.multiply(x.gradient()[i], x.gradient()[i], masks[i]);
          }
        });
    return x;
  }

  /** Adds to {@code x} in place, so no earlier operation may need its rows on the way back. */
  void addTo(Activations x, Activations change) {
    for (int i = 0; i < x.rows.length; i++) {
      Rows.add(x.rows[i], 1, change.rows[i]);
    }
    onWayBack(
        () -> {
          float[][] share = takeLike(x.rows);
          for (int i = 0; i < share.length; i++) {
            System.arraycopy(x.gradient()[i], 0, share[i], 0, share[i].length);
          }
          change.addGradient(share);
        });
  }
}
