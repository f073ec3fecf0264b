package org.coppice.core.spill;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;

/**
 * Sums a weight and a number of sightings for each distinct string of bytes, with no object for a
 * key. Weights are summed in fixed point, so the order of additions cannot change a sum. No key may
 * be the start of another. It belongs to one thread.
 */
public final class KeyCounts {
  private static final double UNIT = 1L << 32;
  private static final int INITIAL = 1 << 8;

  private final Packer keys = new Packer();
  private int[] starts = new int[INITIAL + 1];
  private long[] weights = new long[INITIAL];
  private int[] sightings = new int[INITIAL];

  /** A slot is a key's hash and one more than its index, or 0 if it is free. */
  private long[] slots = new long[2 * INITIAL];

  private int size;

  /** A weight in fixed point. A positive one stays positive. */
  public static long fixed(double weight) {
    return weight > 0 ? Math.max(1, Math.round(weight * UNIT)) : 0;
  }

  /**
   * Adds a {@linkplain #fixed fixed-point} weight and sightings to a key, and returns its index.
   */
  public int add(byte[] key, int offset, int length, long weight, int seen) {
    if (size == weights.length) {
      grow();
    }
    int hash = hash(key, offset, length);
    int mask = slots.length - 1;
    int slot = hash & mask;
    for (; slots[slot] != 0; slot = (slot + 1) & mask) {
      int index = (int) slots[slot] - 1;
      if ((int) (slots[slot] >>> Integer.SIZE) == hash
          && Arrays.equals(
              key, offset, offset + length, keys.array(), starts[index], starts[index + 1])) {
        weights[index] += weight;
        sightings[index] += seen;
        return index;
      }
    }
    keys.raw(key, offset, length);
    weights[size] = weight;
    sightings[size] = seen;
    starts[++size] = keys.size();
    slots[slot] = (long) hash << Integer.SIZE | size;
    return size - 1;
  }

  /** The number of distinct keys, which are indexed from 0 in the order of their arrival. */
  public int size() {
    return size;
  }

  /** The array that holds all the keys. */
  public byte[] bytes() {
    return keys.array();
  }

  /** Where a key starts in {@link #bytes}. */
  public int start(int index) {
    return starts[index];
  }

  /** The length of a key. */
  public int length(int index) {
    return starts[index + 1] - starts[index];
  }

  /** A key's weight, in fixed point. */
  public long fixedWeight(int index) {
    return weights[index];
  }

  /** A key's weight. */
  public double weight(int index) {
    return weights[index] / UNIT;
  }

  /** A key's sightings. */
  public int sightings(int index) {
    return sightings[index];
  }

  /** Eight bytes of a key from {@code depth}, as a big-endian number, with zeros past the end. */
  public long window(int index, int depth) {
    return window(keys.array(), starts[index] + depth, length(index) - depth);
  }

  /** The indices, in the unsigned order of their keys. */
  public int[] sorted() {
    long[] entries = new long[size];
    Arrays.setAll(entries, index -> index);
    int indexBits = Integer.SIZE - Integer.numberOfLeadingZeros(size);
    sort(entries, 0, size, 0, (Long.SIZE - 1 - indexBits) / Byte.SIZE);
    int[] order = new int[size];
    Arrays.setAll(order, i -> (int) entries[i]);
    return order;
  }

  /** Gives every key the weight 1. */
  public void level() {
    Arrays.fill(weights, 0, size, fixed(1));
  }

  /** Forgets all keys. */
  public void clear() {
    // One very large use must not make every later clearing slow.
    if (weights.length > 16 * Math.max(size, INITIAL)) {
      resize(2 * Integer.highestOneBit(Math.max(size, INITIAL)));
    } else {
      Arrays.fill(slots, 0);
    }
    keys.clear();
    size = 0;
  }

  /**
   * Sorts indices by the next few bytes of their keys, held above them in a long, and then ties.
   */
  private void sort(long[] entries, int from, int to, int depth, int width) {
    int shift = Long.SIZE - 1 - width * Byte.SIZE;
    for (int i = from; i < to; i++) {
      entries[i] |= window((int) entries[i], depth) >>> (shift + 1) << shift;
    }
    Arrays.sort(entries, from, to);
    for (int start = from, end = from; start < to; start = end) {
      long digit = entries[start] >>> shift;
      while (end < to && entries[end] >>> shift == digit) {
        entries[end++] &= (1L << shift) - 1;
      }
      if (end - start > 1) {
        sort(entries, start, end, depth + width, width);
      }
    }
  }

  private void grow() {
    long[] old = slots;
    resize(2 * size);
    int mask = slots.length - 1;
    for (long entry : old) {
      int slot = (int) (entry >>> Integer.SIZE) & mask;
      while (entry != 0 && slots[slot] != 0) {
        slot = (slot + 1) & mask;
      }
      slots[slot] |= entry;
    }
  }

  private void resize(int capacity) {
    starts = Arrays.copyOf(starts, capacity + 1);
    weights = Arrays.copyOf(weights, capacity);
    sightings = Arrays.copyOf(sightings, capacity);
    slots = new long[2 * capacity];
  }

  private static int hash(byte[] key, int offset, int length) {
    long hash = length;
    for (int i = 0; i < length; i += Long.BYTES) {
      hash = HashCommon.mix(hash ^ window(key, offset + i, length - i));
    }
    return (int) HashCommon.mix(hash);
  }

  private static long window(byte[] bytes, int offset, int length) {
    if (length <= 0) {
      return 0;
    }
    int kept = Math.min(length, Long.BYTES);
    long word = 0;
    if (offset + Long.BYTES <= bytes.length) {
      word = (long) Packer.LONGS.get(bytes, offset);
    } else {
      for (int i = 0; i < kept; i++) {
        word |= (bytes[offset + i] & 0xFFL) << (Long.SIZE - Byte.SIZE * (i + 1));
      }
    }
    return word & -1L << (Long.SIZE - Byte.SIZE * kept);
  }
}
