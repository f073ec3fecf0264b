package org.coppice.grammar.ghkm;

/**
 * Steps through the ways to share unaligned words between a fragment's rule and its gaps.
 *
 * <p>A way is a list of bounds in source order: the rule's start, each gap's start and end, and the
 * rule's end. So bounds 2k and 2k + 1 enclose a stretch of the rule's own words, and stretches vary
 * independently of each other.
 */
final class Attachments {
  private final FrontierSet frontier;
  private final UnalignedRuns runs;
  private int[] gaps = {};
  private int[] bounds = {};
  private int[] lowest = {};
  private int[] highest = {};
  private int arity;

  Attachments(FrontierSet frontier, UnalignedRuns runs) {
    this.frontier = frontier;
    this.runs = runs;
  }

  /** Moves to the first way for a fragment. */
  void start(Fragment fragment) {
    arity = fragment.gaps().length;
    if (bounds.length < 2 * arity + 2) {
      gaps = new int[2 * arity + 2];
      bounds = new int[4 * arity + 4];
      lowest = new int[bounds.length];
      highest = new int[bounds.length];
    }
    sortBySource(fragment.gaps());
    setRanges(fragment.root(), 0, 2 * arity + 1);
    for (int gap = 0; gap < arity; gap++) {
      setRanges(gaps[gap], 2 * gap + 1, 2 * gap + 2);
    }
    resetFrom(0);
  }

  /** Moves to the next way, if there is one. */
  boolean advance() {
    for (int i = 2 * arity + 1; i >= 0; i--) {
      if (bounds[i] < highest[i]) {
        bounds[i]++;
        resetFrom(i + 1);
        return true;
      }
    }
    return false;
  }

  /** The number of ways. It may be huge. */
  double count() {
    double count = 1;
    for (int i = 0; i <= 2 * arity; i += 2) {
      int stretches = 0;
      for (int start = lowest[i]; start <= highest[i]; start++) {
        stretches += highest[i + 1] - Math.max(start, lowest[i + 1]) + 1;
      }
      count *= stretches;
    }
    return count;
  }

  int arity() {
    return arity;
  }

  /** The node of a gap, counted in source order. */
  int gap(int index) {
    return gaps[index];
  }

  /** Where the rule's words before a gap start. Those after the last gap have the index arity. */
  int wordsStart(int index) {
    return bounds[2 * index];
  }

  /** Where they end. */
  int wordsEnd(int index) {
    return bounds[2 * index + 1];
  }

  /** The gap bounds that no word of the rule anchors (Hopkins and Langmead 2010). */
  int scope() {
    int scope = 0;
    for (int index = 0; index <= arity; index++) {
      scope += wordsStart(index) == wordsEnd(index) ? 1 : 0;
    }
    return scope;
  }

  /** An insertion sort, because there are few gaps and most are in order. */
  private void sortBySource(int[] nodes) {
    for (int i = 0; i < arity; i++) {
      int hole = i;
      for (; hole > 0 && frontier.start(gaps[hole - 1]) > frontier.start(nodes[i]); hole--) {
        gaps[hole] = gaps[hole - 1];
      }
      gaps[hole] = nodes[i];
    }
  }

  private void setRanges(int node, int start, int end) {
    lowest[start] = runs.earliestStart(node);
    highest[start] = frontier.start(node);
    lowest[end] = frontier.end(node);
    highest[end] = runs.latestEnd(node);
  }

  private void resetFrom(int first) {
    for (int i = first; i < 2 * arity + 2; i++) {
      bounds[i] = i == 0 ? lowest[i] : Math.max(lowest[i], bounds[i - 1]);
    }
  }
}
