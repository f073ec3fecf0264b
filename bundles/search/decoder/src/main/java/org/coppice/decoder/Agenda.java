package org.coppice.decoder;

import it.unimi.dsi.fastutil.longs.LongArrays;

/** A priority queue of items: the highest score first, and among equals the oldest item. */
final class Agenda {
  private long[] heap = new long[256];
  private int size;

  /** A score and an item in one long. Lower keys come first. */
  static long key(float score, int item) {
    int bits = Float.floatToRawIntBits(score);
    int descending = ~(bits ^ (bits >> 31 & Integer.MAX_VALUE));
    return (long) descending << Integer.SIZE | item;
  }

  static int item(long key) {
    return (int) key;
  }

  boolean isEmpty() {
    return size == 0;
  }

  void clear() {
    size = 0;
  }

  void push(float score, int item) {
    heap = LongArrays.grow(heap, size + 2);
    rise(size++, key(score, item));
  }

  int peek() {
    return item(heap[0]);
  }

  /** Sinks the hole to the bottom before refilling it, which saves a hard-to-predict comparison. */
  int pop() {
    long top = heap[0];
    long last = heap[--size];
    int hole = 0;
    for (int child = 1; child < size; child = 2 * hole + 1) {
      child += heap[child + 1] < heap[child] && child + 1 < size ? 1 : 0;
      heap[hole] = heap[child];
      hole = child;
    }
    rise(hole, last);
    return item(top);
  }

  private void rise(int from, long key) {
    int hole = from;
    while (hole > 0 && heap[(hole - 1) >> 1] > key) {
      heap[hole] = heap[(hole - 1) >> 1];
      hole = (hole - 1) >> 1;
    }
    heap[hole] = key;
  }
}
