package org.coppice.core.features;

import it.unimi.dsi.fastutil.HashCommon;

/** Makes a gradient sparse, and leaves it right on average. */
public final class Sampling {
  private Sampling() {}

  /**
   * The amount, or if it is below the grain, that or 0, with the amount as its expectation. Equal
   * amounts are rounded alike.
   */
  public static double rounded(double amount, double grain) {
    if (Math.abs(amount) >= grain) {
      return amount;
    }
    double uniform = (HashCommon.murmurHash3(Double.doubleToLongBits(amount) + 1) >>> 11) * 0x1p-53;
    return uniform * grain < Math.abs(amount) ? Math.copySign(grain, amount) : 0;
  }
}
