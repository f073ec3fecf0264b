package org.coppice.align;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.io.IOException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.coppice.core.io.BinaryInput;
import org.coppice.core.io.BinaryOutput;

/**
 * How far the next link lies from the last, in one direction. Frequent words have distributions of
 * their own, smoothed towards the common one (He 2007, "Using word-dependent transition models in
 * HMM-based word alignment"). Immutable.
 */
final class Jumps implements Serializable {
  /** Longer jumps share one weight in each direction. */
  private static final int REACH = 12;

  private static final int WIDTH = 2 * REACH + 1;

  /** How many words have a row of their own. Row 0 serves the others. */
  private static final int OWN_ROWS = 500;

  private static final int START_ROW = 1;
  private static final int ROWS = OWN_ROWS + 2;

  /** How many jumps of the common distribution each word starts with. */
  private static final int SMOOTHING = 100;

  /** Counts are whole multiples of 1 / UNIT, so that their sums do not depend on the order. */
  private static final float UNIT = 1 << 20;

  /** Receives expected jumps. */
  interface Sink {
    Sink NONE = (words, from, to, probability) -> {};

    /** Takes a jump between positions of a sentence, which run from -1 to its length. */
    void add(int[] words, int from, int to, float probability);
  }

  /** Expected jumps. They belong to one thread. */
  final class Counts implements Sink {
    private final long[] counts = new long[ROWS * WIDTH];

    @Override
    public void add(int[] words, int from, int to, float probability) {
      counts[row(words, from) + bucket(to - from)] += (long) (probability * UNIT);
    }

    long[] values() {
      return counts;
    }

    /** Adds the {@link #values} of other counts. */
    void addAll(long[] values) {
      Arrays.setAll(counts, at -> counts[at] + values[at]);
    }
  }

  private final int[] rows;
  private final float[] weights;

  private Jumps(int[] rows, float[] weights) {
    this.rows = rows;
    this.weights = weights;
  }

  /** Jumps that are all alike, over words that occur so often. */
  static Jumps even(int[] frequencies) {
    int types = frequencies.length;
    int[] ranked = IntStream.range(0, types).toArray();
    IntArrays.stableSort(ranked, (a, b) -> Integer.compare(frequencies[b], frequencies[a]));
    int[] rows = new int[types];
    for (int rank = 0; rank < Math.min(types, OWN_ROWS); rank++) {
      rows[ranked[rank]] = START_ROW + 1 + rank;
    }
    float[] weights = new float[ROWS * WIDTH];
    Arrays.fill(weights, 1);
    return new Jumps(rows, weights);
  }

  static Jumps read(BinaryInput in) {
    return new Jumps(in.readInts(), in.readFloats());
  }

  void write(BinaryOutput out) throws IOException {
    out.writeInts(rows);
    out.writeFloats(weights);
  }

  Counts counts() {
    return new Counts();
  }

  Jumps estimate(Counts expected) {
    double[] counts = new double[ROWS * WIDTH];
    Arrays.setAll(counts, at -> expected.counts[at] / UNIT);
    double[] common = new double[WIDTH];
    Arrays.fill(common, 1);
    for (int at = 0; at < counts.length; at++) {
      common[at % WIDTH] += counts[at];
    }
    double total = Arrays.stream(common).sum();
    float[] estimates = new float[counts.length];
    for (int at = 0; at < counts.length; at++) {
      estimates[at] = (float) (counts[at] + SMOOTHING * common[at % WIDTH] / total);
    }
    return new Jumps(rows, estimates);
  }

  /** Writes the probability of going from a position to each word, and then to the end. */
  void from(int[] words, int from, float[] probabilities) {
    int row = row(words, from);
    float back = weights[row] / Math.max(1, from - REACH + 1);
    float ahead = weights[row + WIDTH - 1] / Math.max(1, words.length - from - REACH + 1);
    float sum = 0;
    for (int to = 0; to <= words.length; to++) {
      int jump = to - from;
      probabilities[to] =
          jump <= -REACH ? back : jump >= REACH ? ahead : weights[row + REACH + jump];
      sum += probabilities[to];
    }
    for (int to = 0; to <= words.length; to++) {
      probabilities[to] /= sum;
    }
  }

  private int row(int[] words, int from) {
    return WIDTH * (from < 0 ? START_ROW : words[from] < rows.length ? rows[words[from]] : 0);
  }

  private static int bucket(int jump) {
    return REACH + Math.max(-REACH, Math.min(REACH, jump));
  }
}
