package org.coppice.neural.train;

import org.coppice.api.matrix.Multiplier;
import org.coppice.neural.network.Rows;

/**
 * Muon (Jordan et al. 2024) for one matrix: momentum, with the singular values of each step brought
 * near 1. Its step has the size of Adam's (Liu et al. 2025), so the two can share a rate.
 */
final class Muon {
  private static final float MOMENTUM = 0.95f;
  private static final int ITERATIONS = 5;
  private static final float LINEAR = 3.4445f;
  private static final float CUBIC = -4.7750f;
  private static final float QUINTIC = 2.0315f;

  private final float[][] spare;
  private final float[][] gram;
  private final float[][] polynomial;

  Muon(int rows, int columns) {
    int side = Math.min(rows, columns);
    spare = Rows.zeros(rows, columns);
    gram = Rows.zeros(side, side);
    polynomial = Rows.zeros(side, side);
  }

  /** Updates the momentum, and replaces the gradient by the step for a rate of 1. */
  void toStep(float[][] gradient, float[][] momentum, Multiplier multiplier) {
    for (int i = 0; i < gradient.length; i++) {
      Rows.combine(momentum[i], MOMENTUM, momentum[i], 1, gradient[i]);
      Rows.add(gradient[i], MOMENTUM, momentum[i]);
    }
    float[][] step = orthogonalised(gradient, multiplier);
    float size = (float) (0.2 * Math.sqrt(Math.max(step.length, step[0].length)));
    for (int i = 0; i < gradient.length; i++) {
      Rows.scale(gradient[i], size, step[i], 0);
    }
  }

  /** The Newton-Schulz iteration. It overwrites its argument. */
  float[][] orthogonalised(float[][] matrix, Multiplier multiplier) {
    double squares = 1e-14;
    for (float[] row : matrix) {
      squares += Rows.dot(row, row);
    }
    for (float[] row : matrix) {
      Rows.scale(row, (float) (1 / Math.sqrt(squares)), row, 0);
    }
    boolean wide = matrix.length == gram.length;
    float[][] x = matrix;
    for (int iteration = 0; iteration < ITERATIONS; iteration++) {
      if (wide) {
        multiplier.multiplySecondTransposed(x, x, gram);
      } else {
        multiplier.multiplyFirstTransposed(x, x, gram);
      }
      multiplier.multiply(gram, gram, polynomial);
      for (int i = 0; i < gram.length; i++) {
        Rows.combine(polynomial[i], QUINTIC, polynomial[i], CUBIC, gram[i]);
        polynomial[i][i] += LINEAR;
      }
      float[][] next = iteration % 2 == 0 ? spare : matrix;
      multiplier.multiply(wide ? polynomial : x, wide ? x : polynomial, next);
      x = next;
    }
    return x;
  }
}
