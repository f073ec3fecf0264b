package org.coppice.grammar.ghkm;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.ArrayList;
import java.util.List;

/**
 * Yields the fragments of a frontier node: the minimal one, and then composed ones, smallest first,
 * through an open and a closed queue (Galley et al. 2006).
 *
 * <p>Unlike there, gaps are filled from left to right only, so each fragment arises once and needs
 * no test for repeats. It is built only when it leaves the open queue.
 */
final class Composer {
  private final Fragment[] minimal;
  private final int maxSize;

  /** A fragment's size in the high half, and its index in the two lists below in the low half. */
  private final LongHeapPriorityQueue open = new LongHeapPriorityQueue();

  private final IntArrayList parents = new IntArrayList();
  private final IntArrayList filledGaps = new IntArrayList();
  private final List<Fragment> closed = new ArrayList<>();

  /** Composes the minimal fragments, which are indexed by their roots, up to a size. */
  Composer(Fragment[] minimal, int maxSize) {
    this.minimal = minimal;
    this.maxSize = maxSize;
  }

  /** Moves to a node, and returns its minimal fragment, whatever its size. */
  Fragment start(int node) {
    open.clear();
    parents.clear();
    filledGaps.clear();
    closed.clear();
    return close(minimal[node], 0);
  }

  boolean hasNext() {
    return !open.isEmpty();
  }

  /** The smallest composed fragment that has not been yielded. */
  Fragment next() {
    int entry = (int) open.dequeueLong();
    Fragment parent = closed.get(parents.getInt(entry));
    int gap = filledGaps.getInt(entry);
    return close(parent.compose(gap, minimal[parent.gaps()[gap]]), gap);
  }

  private Fragment close(Fragment fragment, int firstOpenGap) {
    for (int gap = firstOpenGap; gap < fragment.gaps().length; gap++) {
      long size = (long) fragment.size() + minimal[fragment.gaps()[gap]].size();
      if (size <= maxSize) {
        open.enqueue(size << Integer.SIZE | parents.size());
        parents.add(closed.size());
        filledGaps.add(gap);
      }
    }
    closed.add(fragment);
    return fragment;
  }
}
