package org.coppice.neural.network;

/**
 * Arithmetic on rows. Java 17 turns a loop into vector instructions only if it is short and uses
 * one index for all its arrays, so matrices are arrays of rows, and each loop has its own method.
 */
public final class Rows {
  private static final float LEAST_EXPONENT = -24;

  private Rows() {}

  public static float[][] zeros(int rows, int columns) {
    float[][] matrix = new float[rows][];
    for (int i = 0; i < rows; i++) {
      matrix[i] = new float[columns];
    }
    return matrix;
  }

  public static void transpose(float[][] matrix, float[][] into) {
    for (int i = 0; i < matrix.length; i++) {
      float[] row = matrix[i];
      for (int j = 0; j < row.length; j++) {
        into[j][i] = row[j];
      }
    }
  }

  /** y += a x. */
  public static void add(float[] y, float a, float[] x) {
    for (int i = 0; i < y.length; i++) {
      y[i] = Math.fma(a, x[i], y[i]);
    }
  }

  /** z = a x + b y. The result may be an operand. */
  public static void combine(float[] z, float a, float[] x, float b, float[] y) {
    for (int i = 0; i < z.length; i++) {
      z[i] = Math.fma(a, x[i], b * y[i]);
    }
  }

  /** y = a x + b. The result may be the operand. */
  public static void scale(float[] y, float a, float[] x, float b) {
    for (int i = 0; i < y.length; i++) {
      y[i] = Math.fma(a, x[i], b);
    }
  }

  static void multiply(float[] z, float[] x, float[] y) {
    for (int i = 0; i < z.length; i++) {
      z[i] = x[i] * y[i];
    }
  }

  static void rectify(float[] x) {
    for (int i = 0; i < x.length; i++) {
      x[i] = Math.max(x[i], 0f);
    }
  }

  /** Clears the gradient where a rectified row is 0, without a branch. */
  static void gate(float[] gradient, float[] rectified) {
    for (int i = 0; i < gradient.length; i++) {
      gradient[i] *= Math.min(rectified[i] * 1e30f, 1f);
    }
  }

  /** The length must be a multiple of 4. */
  public static float dot(float[] x, float[] y) {
    float a = 0;
    float b = 0;
    float c = 0;
    float d = 0;
    for (int i = 0; i < x.length; i += 4) {
      a = Math.fma(x[i], y[i], a);
      b = Math.fma(x[i + 1], y[i + 1], b);
      c = Math.fma(x[i + 2], y[i + 2], c);
      d = Math.fma(x[i + 3], y[i + 3], d);
    }
    return (a + b) + (c + d);
  }

  static float sum(float[] x) {
    float a = 0;
    float b = 0;
    float c = 0;
    float d = 0;
    int i = 0;
    for (; i < x.length - 3; i += 4) {
      a += x[i];
      b += x[i + 1];
      c += x[i + 2];
      d += x[i + 3];
    }
    for (; i < x.length; i++) {
      a += x[i];
    }
    return (a + b) + (c + d);
  }

  /** Replaces each value by the exponential of its distance from the greatest, and returns that. */
  static float exponentiate(float[] x) {
    float greatest = Float.NEGATIVE_INFINITY;
    for (float value : x) {
      if (value > greatest) {
        greatest = value;
      }
    }
    shift(x, greatest);
    exp(x);
    return greatest;
  }

  private static void shift(float[] x, float greatest) {
    for (int i = 0; i < x.length; i++) {
      x[i] = Math.max(x[i] - greatest, LEAST_EXPONENT);
    }
  }

  private static void exp(float[] x) {
    for (int i = 0; i < x.length; i++) {
      x[i] = series(x[i]);
    }
  }

  /** The exponential of a number that is at most 0. Below e to the -24, it stays there. */
  static float exp(float x) {
    return series(x < LEAST_EXPONENT ? LEAST_EXPONENT : x);
  }

  /** Taylor's series for the 32nd root, and five squarings. */
  private static float series(float x) {
    float t = x / 32;
    float y = Math.fma(Math.fma(t, 1f / 720, 1f / 120), t, 1f / 24);
    y = Math.fma(Math.fma(Math.fma(Math.fma(y, t, 1f / 6), t, 0.5f), t, 1f), t, 1f);
    y *= y;
    y *= y;
    y *= y;
    y *= y;
    return y * y;
  }
}
