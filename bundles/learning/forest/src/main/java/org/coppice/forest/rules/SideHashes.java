package org.coppice.forest.rules;

/** Hashes of rule sides, which can be built one symbol at a time. */
public final class SideHashes {
  /** The hash of no symbols. */
  public static final long EMPTY = 0x9E3779B97F4A7C15L;

  private SideHashes() {}

  /** The hash of a sequence with one more symbol. */
  public static long extend(long hash, int symbol) {
    long mixed = (hash ^ symbol) * 0xBF58476D1CE4E5B9L;
    return mixed ^ (mixed >>> 29);
  }

  /** The hash of the first symbols of a side. */
  public static long hash(int[] side, int length) {
    long hash = EMPTY;
    for (int i = 0; i < length; i++) {
      hash = extend(hash, side[i]);
    }
    return hash;
  }

  static long hash(int[] side) {
    return hash(side, side.length);
  }
}
