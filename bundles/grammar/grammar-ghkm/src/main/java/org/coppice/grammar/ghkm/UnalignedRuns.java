package org.coppice.grammar.ghkm;

/**
 * The runs of unaligned source words that may attach anywhere, and so how far a frontier node's
 * span may reach. Any other run is pinned to its highest attachment: no span reaches into it, so it
 * falls to the lowest node whose closure holds it.
 */
final class UnalignedRuns {
  private final FrontierSet frontier;

  /** For each boundary between words, the length of the free run that ends there. */
  private final int[] before;

  /** And of the one that starts there. */
  private final int[] after;

  private int pinned;

  /** Frees the runs of at most {@code maxRun} words. */
  UnalignedRuns(FrontierSet frontier, int length, int maxRun) {
    this.frontier = frontier;
    this.before = new int[length + 1];
    this.after = new int[length + 1];
    int start = 0;
    for (int end = 0; maxRun > 0 && end <= length; end++) {
      if (end == length || frontier.firstLink(end) < frontier.firstLink(end + 1)) {
        if (end - start <= maxRun) {
          before[end] = end - start;
          after[start] = end - start;
        } else {
          pinned++;
        }
        start = end + 1;
      }
    }
  }

  /** The earliest that a frontier node's span may start. */
  int earliestStart(int node) {
    return frontier.start(node) - before[frontier.start(node)];
  }

  /** The latest that it may end. */
  int latestEnd(int node) {
    return frontier.end(node) + after[frontier.end(node)];
  }

  /** How many spans a frontier node can have. */
  int spans(int node) {
    return (before[frontier.start(node)] + 1) * (after[frontier.end(node)] + 1);
  }

  /** Numbers those spans from 0. */
  int spanIndex(int node, int start, int end) {
    return (frontier.start(node) - start) * (after[frontier.end(node)] + 1)
        + end
        - frontier.end(node);
  }

  /** Pins the runs on both sides of a node. */
  void pinAround(int node) {
    pin(earliestStart(node), frontier.start(node));
    pin(frontier.end(node), latestEnd(node));
  }

  private void pin(int start, int end) {
    if (start < end) {
      after[start] = 0;
      before[end] = 0;
      pinned++;
    }
  }

  /** How many runs fell back to their highest attachment. */
  int pinned() {
    return pinned;
  }
}
