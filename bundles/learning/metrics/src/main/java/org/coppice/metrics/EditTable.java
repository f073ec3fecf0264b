package org.coppice.metrics;

import java.util.BitSet;
import java.util.stream.IntStream;

/** Levenshtein's table for hypotheses of one length, filled only in a band around its diagonal. */
final class EditTable {
  private static final int HALF_WIDTH = 25;
  private static final int UNREACHED = Integer.MAX_VALUE / 2;

  /**
   * A cheapest way to edit a hypothesis into the reference.
   *
   * @param after for each reference position, how many hypothesis words stand up to and at it
   * @param wrongOutput the hypothesis's words that are replaced or deleted
   * @param wrongReference the reference's words that are replacements or insertions
   */
  record Path(int cost, int[] after, BitSet wrongOutput, BitSet wrongReference) {}

  private final int[] reference;
  private final int[] firstColumn;
  private final int[][] rows;

  EditTable(int length, int[] reference) {
    this.reference = reference;
    this.firstColumn = new int[length + 1];
    this.rows = new int[length + 1][];
    rows[0] = IntStream.rangeClosed(0, reference.length).toArray();
    double slope = reference.length / (double) length;
    int half = slope / 2 > HALF_WIDTH ? (int) Math.ceil(slope / 2 + HALF_WIDTH) : HALF_WIDTH;
    for (int i = 1; i <= length; i++) {
      int diagonal = (int) (i * slope);
      int last = i == length ? reference.length : Math.min(reference.length, diagonal + half - 1);
      firstColumn[i] = Math.max(0, diagonal - half);
      rows[i] = new int[last + 1 - firstColumn[i]];
    }
  }

  int cost(int[] output) {
    for (int i = 1; i < rows.length; i++) {
      int left = UNREACHED;
      for (int k = 0; k < rows[i].length; k++) {
        int j = firstColumn[i] + k;
        left = Math.min(viaDiagonal(output, i, j), Math.min(left, at(i - 1, j)) + 1);
        rows[i][k] = left;
      }
    }
    return at(output.length, reference.length);
  }

  /** Among equal paths it prefers a match or replacement, and then a deletion, as Tercom does. */
  Path path(int[] output) {
    Path path = new Path(cost(output), new int[reference.length], new BitSet(), new BitSet());
    int i = output.length;
    int j = reference.length;
    while (i > 0 || j > 0) {
      if (i > 0 && at(i, j) == viaDiagonal(output, i, j)) {
        path.after()[--j] = i--;
        path.wrongOutput().set(i, output[i] != reference[j]);
        path.wrongReference().set(j, output[i] != reference[j]);
      } else if (i > 0 && at(i, j) == at(i - 1, j) + 1) {
        path.wrongOutput().set(--i);
      } else {
        path.after()[--j] = i;
        path.wrongReference().set(j);
      }
    }
    return path;
  }

  private int viaDiagonal(int[] output, int i, int j) {
    return j == 0 ? UNREACHED : at(i - 1, j - 1) + (output[i - 1] == reference[j - 1] ? 0 : 1);
  }

  private int at(int i, int j) {
    int k = j - firstColumn[i];
    return k >= 0 && k < rows[i].length ? rows[i][k] : UNREACHED;
  }
}
