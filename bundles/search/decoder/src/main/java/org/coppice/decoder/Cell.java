package org.coppice.decoder;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The translations of one span.
 *
 * @param all whatever their label, for glue
 * @param byLabel null where the span has none of that label
 */
record Cell(Beam all, @Nullable Beam[] byLabel) {
  /** Groups items, which are sorted best first, by their labels. */
  static Cell of(Items items, int[] sorted, int end, int labels) {
    Beam all = items.beam(sorted, end);
    @Nullable Beam[] byLabel = new Beam[labels];
    if (labels == 1) {
      byLabel[0] = all;
      return new Cell(all, byLabel);
    }
    long[] keyed = new long[sorted.length];
    for (int rank = 0; rank < sorted.length; rank++) {
      keyed[rank] = (long) items.label(sorted[rank]) << Integer.SIZE | rank;
    }
    Arrays.sort(keyed);
    IntArrayList group = new IntArrayList();
    for (int i = 0; i < keyed.length; i++) {
      int label = (int) (keyed[i] >>> Integer.SIZE);
      group.add(sorted[(int) keyed[i]]);
      if (i + 1 == keyed.length || keyed[i + 1] >>> Integer.SIZE != label) {
        byLabel[label] = items.beam(group.toIntArray(), end);
        group.clear();
      }
    }
    return new Cell(all, byLabel);
  }
}
