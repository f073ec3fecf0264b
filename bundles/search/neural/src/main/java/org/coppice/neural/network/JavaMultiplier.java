package org.coppice.neural.network;

import java.util.Arrays;
import org.coppice.api.matrix.Multiplier;

/**
 * Matrix products in plain Java. Each entry is summed in the order of its terms, so a row of a
 * product is the same whatever rows are computed with it, and on any machine.
 */
public final class JavaMultiplier implements Multiplier {
  /** The entries of the product that are worked on together, so that they stay in the cache. */
  private static final int BLOCK = 4096;

  @Override
  public void multiply(float[][] a, float[][] b, float[][] c) {
    int step = 4 * Math.max(1, BLOCK / 4 / b[0].length);
    for (int from = 0; from < c.length; from += step) {
      multiplyRows(a, b, c, from, Math.min(c.length, from + step));
    }
  }

  @Override
  public void multiplyFirstTransposed(float[][] a, float[][] b, float[][] c) {
    multiply(transposed(a), b, c);
  }

  @Override
  public void multiplySecondTransposed(float[][] a, float[][] b, float[][] c) {
    multiply(a, transposed(b), c);
  }

  private static float[][] transposed(float[][] matrix) {
    float[][] transpose = Rows.zeros(matrix[0].length, matrix.length);
    Rows.transpose(matrix, transpose);
    return transpose;
  }

  private static void multiplyRows(float[][] a, float[][] b, float[][] c, int from, int to) {
    for (int i = from; i < to; i++) {
      Arrays.fill(c[i], 0);
    }
    int k = 0;
    for (; k + 4 <= b.length; k += 4) {
      int i = from;
      for (; i + 4 <= to; i += 4) {
        addToFour(c, a, i, k, b[k], b[k + 1]);
        addToFour(c, a, i, k + 2, b[k + 2], b[k + 3]);
      }
      for (; i < to; i++) {
        addToOne(c[i], a[i], k, b);
      }
    }
    for (; k < b.length; k++) {
      for (int i = from; i < to; i++) {
        Rows.add(c[i], a[i][k], b[k]);
      }
    }
  }

  /** Two terms of four rows. Java 17 does not turn a larger loop into vector instructions. */
  private static void addToFour(float[][] c, float[][] a, int i, int k, float[] b0, float[] b1) {
    float[] c0 = c[i];
    float[] c1 = c[i + 1];
    float[] c2 = c[i + 2];
    float[] c3 = c[i + 3];
    float a00 = a[i][k];
    float a01 = a[i][k + 1];
    float a10 = a[i + 1][k];
    float a11 = a[i + 1][k + 1];
    float a20 = a[i + 2][k];
    float a21 = a[i + 2][k + 1];
    float a30 = a[i + 3][k];
    float a31 = a[i + 3][k + 1];
    for (int j = 0; j < c0.length; j++) {
      float x0 = b0[j];
      float x1 = b1[j];
      c0[j] = Math.fma(a01, x1, Math.fma(a00, x0, c0[j]));
      c1[j] = Math.fma(a11, x1, Math.fma(a10, x0, c1[j]));
      c2[j] = Math.fma(a21, x1, Math.fma(a20, x0, c2[j]));
      c3[j] = Math.fma(a31, x1, Math.fma(a30, x0, c3[j]));
    }
  }

  private static void addToOne(float[] c, float[] p, int k, float[][] b) {
    float p0 = p[k];
    float p1 = p[k + 1];
    float p2 = p[k + 2];
    float p3 = p[k + 3];
    float[] b0 = b[k];
    float[] b1 = b[k + 1];
    float[] b2 = b[k + 2];
    float[] b3 = b[k + 3];
    for (int j = 0; j < c.length; j++) {
      c[j] =
          Math.fma(p3, b3[j], Math.fma(p2, b2[j], Math.fma(p1, b1[j], Math.fma(p0, b0[j], c[j]))));
    }
  }
}
