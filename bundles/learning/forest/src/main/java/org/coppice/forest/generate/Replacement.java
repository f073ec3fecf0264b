package org.coppice.forest.generate;

/**
 * The replacement of a fragment of a reference tree by another.
 *
 * @param removed the nodes that go, the top one first
 * @param added the nodes that come, the top one first
 * @param kept the subtrees that hang from both fragments
 * @param targetChange what each target model's log probability of the sentence gains
 * @param targetScore those gains, weighted
 * @param cost 0 if the tree still yields the reference, and else about the number of wrong words
 */
@SuppressWarnings("ArrayRecordComponent") // Short-lived, and never compared.
record Replacement(
    ScoredNode[] removed,
    ScoredNode[] added,
    ScoredNode[] kept,
    float[] targetChange,
    double targetScore,
    double cost) {
  /** What the tree's score gains. */
  double gain() {
    return targetScore + score(added) - score(removed);
  }

  /**
   * Whether all the new nodes know their place in the reference, so that it can become the current
   * tree.
   */
  boolean isPlaced() {
    for (ScoredNode node : added) {
      if (node.targetStart() == ScoredNode.UNPLACED) {
        return false;
      }
    }
    return cost == 0;
  }

  static double score(ScoredNode[] nodes) {
    double sum = 0;
    for (ScoredNode node : nodes) {
      sum += node.score;
    }
    return sum;
  }

  static long identity(ScoredNode[] nodes) {
    long sum = 0;
    for (ScoredNode node : nodes) {
      sum += node.identity();
    }
    return sum;
  }
}
