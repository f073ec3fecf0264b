package org.coppice.grammar.ghkm;

import java.util.Arrays;

/**
 * The part of a tree between one frontier node and some below it.
 *
 * @param gaps the nodes where it stops, in target order
 * @param size its inner nodes, parts of speech not counted
 */
record Fragment(int root, int[] gaps, int size) {
  /** This fragment with one gap filled by a fragment that starts there. */
  Fragment compose(int gap, Fragment filler) {
    int[] joined = Arrays.copyOf(gaps, gaps.length - 1 + filler.gaps.length);
    System.arraycopy(filler.gaps, 0, joined, gap, filler.gaps.length);
    System.arraycopy(gaps, gap + 1, joined, gap + filler.gaps.length, gaps.length - gap - 1);
    return new Fragment(root, joined, size + filler.size);
  }
}
