package org.coppice.lm;

/**
 * Remembers what appending a word or a phrase did to a state. The same few boundaries meet again
 * and again in one chart, and a hit replaces several look-ups whose branches are hard to predict.
 * It is direct-mapped, and grows with its misses until it fills the processor's cache. It belongs
 * to one thread.
 */
final class TransitionCache {
  private static final int LEAST_BITS = 8;
  private static final int MOST_BITS = 14;
  private static final int KEY = 0;
  private static final int STATE = 1;
  private static final int SCORE = 2;
  private static final int FIELDS = 3;

  private int bits = LEAST_BITS;

  /** No key is 0, so a fresh slot is empty. */
  private long[] entries = new long[FIELDS << bits];

  private int misses;

  int slot(long key) {
    return (int) ((key * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - bits)) * FIELDS;
  }

  boolean holds(int slot, long key) {
    return entries[slot + KEY] == key;
  }

  /** Adds an entry, and returns its slot. Slots from before are then void. */
  int put(long key, long state, float score) {
    if (bits < MOST_BITS && ++misses > entries.length) {
      entries = new long[FIELDS << ++bits];
    }
    int slot = slot(key);
    entries[slot + KEY] = key;
    entries[slot + STATE] = state;
    entries[slot + SCORE] = Float.floatToRawIntBits(score);
    return slot;
  }

  long state(int slot) {
    return entries[slot + STATE];
  }

  float score(int slot) {
    return Float.intBitsToFloat((int) entries[slot + SCORE]);
  }
}
