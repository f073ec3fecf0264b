package org.coppice.align;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.io.IOException;
import java.io.Serializable;
import java.util.Arrays;
import org.coppice.api.text.Vocabulary;
import org.coppice.core.io.BinaryInput;
import org.coppice.core.io.BinaryOutput;

/**
 * A positive number for some pairs of words. Immutable and thread-safe.
 *
 * <p>Each source word has a small hash table of its own, so that one word's look-ups stay close
 * together. A table is built a row at a time: rows need no locks, their sums have a fixed order,
 * and the many pairs that a row drops never take up memory together.
 */
final class WordPairTable implements Serializable {
  /** One source word's numbers, while they are summed. */
  static final class Row {
    private final double[] values;
    private final IntList targets = new IntArrayList();

    Row(int types) {
      values = new double[types];
    }

    void add(int target, double value) {
      if (value > 0) {
        if (values[target] == 0) {
          targets.add(target);
        }
        values[target] += value;
      }
    }

    int size() {
      return targets.size();
    }

    double sum() {
      double sum = 0;
      for (int i = 0; i < targets.size(); i++) {
        sum += values[targets.getInt(i)];
      }
      return sum;
    }

    /** Replaces every number. One that becomes 0 is dropped. */
    void replace(Replacement replacement) {
      int kept = 0;
      for (int i = 0; i < targets.size(); i++) {
        int target = targets.getInt(i);
        values[target] = replacement.apply(target, values[target]);
        if (values[target] > 0) {
          targets.set(kept++, target);
        }
      }
      targets.size(kept);
    }

    /** Empties the row into a table of (target, float bits), which is at most half full. */
    int[] drain() {
      if (targets.isEmpty()) {
        return NO_ENTRIES;
      }
      int[] entries = new int[2 * HashCommon.nextPowerOfTwo(2 * targets.size())];
      for (int i = 0; i < targets.size(); i++) {
        int target = targets.getInt(i);
        int at = find(entries, target);
        entries[at] = target;
        entries[at + 1] = Float.floatToRawIntBits((float) values[target]);
        values[target] = 0;
      }
      targets.clear();
      return entries;
    }
  }

  /** Gives a target's new number, which is not negative. */
  interface Replacement {
    double apply(int target, double value);
  }

  /** Fills the row of a source word. */
  interface Filler {
    void fill(int source, Row row);
  }

  private static final int FREE = Vocabulary.NONE;
  private static final int[] NO_ENTRIES = {FREE, 0};

  private final int[][] rows;

  /** A table of {@linkplain Row#drain drained} rows. No target is {@link Vocabulary#NONE}. */
  WordPairTable(int[][] rows) {
    this.rows = rows;
  }

  /** Some of the rows, numbered from 0. */
  WordPairTable slice(int from, int to) {
    return new WordPairTable(Arrays.copyOfRange(rows, from, to));
  }

  static WordPairTable read(BinaryInput in) {
    int[][] rows = new int[in.readInt()][];
    Row row = new Row(rows.length);
    for (int source = 0; source < rows.length; source++) {
      for (int target = in.readInt(); target != FREE; target = in.readInt()) {
        row.add(target, in.readFloat());
      }
      rows[source] = row.drain();
    }
    return new WordPairTable(rows);
  }

  /** Writes the pairs whose number is at least {@code floor}. */
  void write(BinaryOutput out, float floor) throws IOException {
    out.writeInt(rows.length);
    for (int[] entries : rows) {
      for (int at = 0; at < entries.length; at += 2) {
        if (entries[at] != FREE && Float.intBitsToFloat(entries[at + 1]) >= floor) {
          out.writeInt(entries[at]);
          out.writeInt(entries[at + 1]);
        }
      }
      out.writeInt(FREE);
    }
  }

  /** The number of a pair of any ids, or 0. */
  float get(int source, int target) {
    int[] entries = source < rows.length ? rows[source] : NO_ENTRIES;
    return Float.intBitsToFloat(entries[find(entries, target) + 1]);
  }

  private static int find(int[] entries, int target) {
    int mask = entries.length - 2;
    int at = HashCommon.mix(target) & mask;
    while (entries[at] != target && entries[at] != FREE) {
      at = (at + 2) & mask;
    }
    return at;
  }
}
