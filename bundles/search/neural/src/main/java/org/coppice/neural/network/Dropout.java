package org.coppice.neural.network;

import java.util.Random;
import java.util.SplittableRandom;

/**
 * What training leaves out of a network. A row takes one of a stock of masks, which costs one
 * random number and not one for each unit. Immutable.
 */
public final class Dropout {
  private static final int MASKS = 1024;

  private final float[][] masks;
  private final double subwords;

  /** Leaves out these shares of the units, and of the subwords that are read. */
  public Dropout(int width, double units, double subwords, long seed) {
    this.subwords = subwords;
    masks = Rows.zeros(MASKS, width);
    Random random = new Random(seed);
    for (float[] mask : masks) {
      for (int i = 0; i < width; i++) {
        mask[i] = random.nextDouble() < units ? 0 : (float) (1 / (1 - units));
      }
    }
  }

  float[] mask(SplittableRandom random) {
    return masks[random.nextInt(MASKS)];
  }

  boolean dropsSubword(SplittableRandom random) {
    return random.nextDouble() < subwords;
  }
}
