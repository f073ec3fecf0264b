package org.coppice.forest.rules;

import org.jspecify.annotations.Nullable;

/**
 * Keeps source sides in a fixed number of slots. Each side has a few slots to choose from, and
 * pushes out the smallest of their sides, which is the cheapest to read again. Threads share it
 * without locks: sides are immutable, and a lost write only costs another read.
 */
final class SideCache {
  private static final int WAYS = 4;

  /** What a slot holds on average, generously. The cache may take a quarter of the heap. */
  private static final int SLOT_BYTES = 1500;

  private final @Nullable Side[] slots;

  SideCache(long corpusWords) {
    long affordable = Runtime.getRuntime().maxMemory() / 4 / SLOT_BYTES;
    slots = new Side[WAYS * (int) Math.max(256, Math.min(corpusWords, affordable) / WAYS)];
  }

  @Nullable Side get(long source) {
    int first = firstSlot(source);
    for (int slot = first; slot < first + WAYS; slot++) {
      Side side = slots[slot];
      if (side == null || side.source == source) {
        return side;
      }
    }
    return null;
  }

  void put(Side side) {
    int first = firstSlot(side.source);
    int victim = first;
    for (int slot = first + 1; slot < first + WAYS; slot++) {
      victim = size(slot) < size(victim) ? slot : victim;
    }
    slots[victim] = side;
  }

  private int size(int slot) {
    Side side = slots[slot];
    return side == null ? -1 : side.others.length;
  }

  private int firstSlot(long source) {
    return WAYS * (int) (((source >>> Integer.SIZE) * (slots.length / WAYS)) >>> Integer.SIZE);
  }
}
