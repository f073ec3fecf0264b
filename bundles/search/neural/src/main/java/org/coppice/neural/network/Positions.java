package org.coppice.neural.network;

import java.util.Arrays;

/** The sinusoids that tell the network where a subword stands. Immutable. */
final class Positions {
  private static final int KEPT = 128;

  private final int width;
  private final float[][] kept = new float[KEPT][];

  Positions(int width) {
    this.width = width;
    Arrays.setAll(kept, position -> compute(width, position));
  }

  float[] row(int position) {
    return position < KEPT ? kept[position] : compute(width, position);
  }

  private static float[] compute(int width, int position) {
    float[] row = new float[width];
    for (int i = 0; i < width; i += 2) {
      double angle = position * StrictMath.pow(10_000, -(double) i / width);
      row[i] = (float) StrictMath.sin(angle);
      row[i + 1] = (float) StrictMath.cos(angle);
    }
    return row;
  }
}
