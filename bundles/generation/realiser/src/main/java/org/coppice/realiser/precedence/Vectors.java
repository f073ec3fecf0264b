package org.coppice.realiser.precedence;

import java.util.SplittableRandom;

/** Dense arithmetic, in loops that the compiler turns into vector instructions. */
final class Vectors {
  private Vectors() {}

  /** Numbers drawn evenly from within {@code scale} of zero. */
  static float[] random(int length, float scale, SplittableRandom random) {
    float[] vector = new float[length];
    for (int i = 0; i < length; i++) {
      vector[i] = (float) random.nextDouble(-scale, scale);
    }
    return vector;
  }

  static void add(float[] sum, float factor, float[] vector) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * vector[i];
    }
  }

  /** The length must be a multiple of four. Four sums keep the additions from waiting. */
  static float dot(float[] a, float[] b) {
    float s0 = 0;
    float s1 = 0;
    float s2 = 0;
    float s3 = 0;
    for (int i = 0; i < a.length; i += 4) {
      s0 += a[i] * b[i];
      s1 += a[i + 1] * b[i + 1];
      s2 += a[i + 2] * b[i + 2];
      s3 += a[i + 3] * b[i + 3];
    }
    return s0 + s1 + s2 + s3;
  }

  /** The sum of a matrix's rows, each times its element of the vector. */
  static float[] times(float[] vector, float[][] rows) {
    float[] product = new float[rows[0].length];
    for (int i = 0; i < rows.length; i++) {
      if (vector[i] != 0) {
        add(product, vector[i], rows[i]);
      }
    }
    return product;
  }

  /** The positive part of a number, without a branch. */
  static float rectify(float x) {
    return 0.5f * (x + Math.abs(x));
  }
}
