package org.coppice.core.grammar;

import it.unimi.dsi.fastutil.longs.LongArrays;
import java.io.Serializable;

/** Numbered sums of whole numbers, all 0 at first. It belongs to one thread. */
final class Sums implements Serializable {
  private long[] values = {};

  void add(int index, long amount) {
    values = LongArrays.grow(values, index + 1);
    values[index] += amount;
  }

  void add(Sums other) {
    for (int index = 0; index < other.values.length; index++) {
      add(index, other.values[index]);
    }
  }

  long get(int index) {
    return index < values.length ? values[index] : 0;
  }
}
