package org.coppice.forest.rules;

import org.jspecify.annotations.Nullable;

/**
 * Keeps source sides within a number of bytes. Each side has a few slots to choose from, and pushes
 * out the smallest of their sides, which is the cheapest to read again. While there are too many
 * bytes, a hand goes round the slots and drops the sides that nobody has asked for since it last
 * passed. Thread-safe; reading takes no lock, since a side's rules are final.
 */
final class SideCache<T extends CachedSide> {
  private static final int WAYS = 4;

  /** There is a slot for each so many bytes: about those of a side with a few rules. */
  private static final int SLOT_BYTES = 1000;

  private final @Nullable CachedSide[] slots;
  private final long capacity;
  private long bytes;
  private int hand;

  SideCache(long corpusWords, long capacity) {
    long affordable = Math.min(capacity / SLOT_BYTES, Integer.MAX_VALUE / 2);
    this.slots =
        new CachedSide[WAYS * (int) Math.max(256, Math.min(corpusWords, affordable) / WAYS)];
    this.capacity = capacity;
  }

  @SuppressWarnings("unchecked") // Only put fills the slots.
  @Nullable T get(long source) {
    int first = firstSlot(source);
    for (int slot = first; slot < first + WAYS; slot++) {
      CachedSide side = slots[slot];
      if (side != null && side.source == source) {
        if (!side.wasUsed) {
          side.wasUsed = true;
        }
        return (T) side;
      }
    }
    return null;
  }

  synchronized void put(T side) {
    if (get(side.source) != null) {
      return;
    }
    int first = firstSlot(side.source);
    int victim = first;
    for (int slot = first + 1; slot < first + WAYS; slot++) {
      victim = bytes(slot) < bytes(victim) ? slot : victim;
    }
    set(victim, side);
    while (bytes > capacity) {
      hand = (hand + 1) % slots.length;
      CachedSide old = slots[hand];
      if (old != null && old.wasUsed) {
        old.wasUsed = false;
      } else {
        set(hand, null);
      }
    }
  }

  private void set(int slot, @Nullable CachedSide side) {
    bytes -= bytes(slot);
    slots[slot] = side;
    bytes += bytes(slot);
  }

  private long bytes(int slot) {
    CachedSide side = slots[slot];
    return side == null ? 0 : side.bytes;
  }

  private int firstSlot(long source) {
    return WAYS * (int) (((source >>> Integer.SIZE) * (slots.length / WAYS)) >>> Integer.SIZE);
  }
}
