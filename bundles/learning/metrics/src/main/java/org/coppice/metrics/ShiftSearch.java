package org.coppice.metrics;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Comparator;

/**
 * TER's greedy search for block moves (Snover et al. 2006, section 3). Its limits and tie-breaks
 * are sacreBLEU's, because the score depends on them.
 */
final class ShiftSearch {
  private static final int LONGEST_BLOCK = 10;
  private static final int FARTHEST = 50;
  private static final int MOST_TRIALS = 1000;

  private record Shift(int gain, int start, int length, int destination) {}

  private static final Comparator<Shift> MERIT =
      Comparator.comparingInt(Shift::gain)
          .thenComparingInt(Shift::length)
          .thenComparingInt(shift -> -shift.start())
          .thenComparingInt(shift -> -shift.destination());
  private static final Shift NONE = new Shift(0, 0, 0, 0);

  private final int[] reference;
  private final EditTable table;
  private int[] output;
  private Shift best = NONE;
  private int trials;

  private ShiftSearch(int[] output, int[] reference) {
    this.output = output;
    this.reference = reference;
    this.table = new EditTable(output.length, reference);
  }

  /** The number of shifts, replacements, insertions and deletions. */
  static int edits(int[] output, int[] reference) {
    if (output.length == 0 || reference.length == 0) {
      return output.length + reference.length;
    }
    return new ShiftSearch(output, reference).run();
  }

  private int run() {
    for (int shifts = 0; ; shifts++) {
      EditTable.Path path = table.path(output);
      best = NONE;
      for (int start = 0; start < output.length; start++) {
        int last = Math.min(reference.length - 1, start + FARTHEST);
        for (int match = Math.max(0, start - FARTHEST); match <= last; match++) {
          tryBlocks(path, start, match);
        }
      }
      if (trials >= MOST_TRIALS || best.gain() <= 0) {
        return shifts + path.cost();
      }
      output = moved(best.start(), best.length(), best.destination());
    }
  }

  /** Tries each block at {@code start} that the reference has at {@code match}. */
  private void tryBlocks(EditTable.Path path, int start, int match) {
    int most = Math.min(LONGEST_BLOCK, Math.min(output.length - start, reference.length - match));
    boolean wrongHere = false;
    boolean wrongThere = false;
    for (int k = 0; k < most && output[start + k] == reference[match + k]; k++) {
      wrongHere |= path.wrongOutput().get(start + k);
      wrongThere |= path.wrongReference().get(match + k);
      boolean inPlace = path.after()[match] > start && path.after()[match] <= start + k + 1;
      if (wrongHere && wrongThere && !inPlace && trials < MOST_TRIALS) {
        tryDestinations(path, start, k + 1, match);
      }
    }
  }

  private void tryDestinations(EditTable.Path path, int start, int length, int match) {
    int previous = -1;
    for (int j = match - 1; j < match + length; j++) {
      int destination = j < 0 ? 0 : path.after()[j];
      if (destination != previous) {
        previous = destination;
        trials++;
        int gain = path.cost() - table.cost(moved(start, length, destination));
        Shift shift = new Shift(gain, start, length, destination);
        best = MERIT.compare(shift, best) > 0 ? shift : best;
      }
    }
  }

  private int[] moved(int start, int length, int destination) {
    int to = destination > start + length ? destination - length : destination;
    IntArrayList words = new IntArrayList(output);
    words.removeElements(start, start + length);
    words.addElements(Math.min(to, words.size()), output, start, length);
    return words.toIntArray();
  }
}
