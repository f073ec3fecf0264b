package org.coppice.joint.model;

/** Loops over vectors, in shapes that the JIT compiler makes fast. */
final class Floats {
  private Floats() {}

  /** The dot product of vectors whose length is a multiple of 16. It overwrites the scratch. */
  static float dot(float[] a, float[] b, float[] scratch) {
    // The compiler vectorises a product, but never a sum of floats; eight chains hide the latency.
    for (int i = 0; i < a.length; i++) {
      scratch[i] = a[i] * b[i];
    }
    float low = 0;
    float high = 0;
    for (int i = 0; i < a.length; i += 16) {
      low += sumOfEight(scratch, i);
      high += sumOfEight(scratch, i + 8);
    }
    return low + high;
  }

  private static float sumOfEight(float[] v, int i) {
    return ((v[i] + v[i + 1]) + (v[i + 2] + v[i + 3]))
        + ((v[i + 4] + v[i + 5]) + (v[i + 6] + v[i + 7]));
  }

  static void addScaled(float[] sum, float[] vector, float scale) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += scale * vector[i];
    }
  }

  static void addProduct(float[] sum, float[] a, float[] b, float scale) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += scale * a[i] * b[i];
    }
  }
}
