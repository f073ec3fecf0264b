package org.coppice.forest.generate;

/**
 * One way to derive a vertex. It adds rule applications to the derivations of its tails, and may
 * take some of theirs away, so a neighbour of a tree is one hyperedge above that tree.
 */
final class Hyperedge {
  static final RuleApplication[] NO_RULES = {};
  static final float[] NO_CHANGE = {};

  final Vertex[] tails;
  final RuleApplication[] added;
  final RuleApplication[] removed;

  /** What it adds to the log probability under each target model; empty for nothing. */
  final float[] targetChange;

  final double score;

  /** A derivation is a reference exactly when all its hyperedges cost 0. */
  final double cost;

  Hyperedge(
      Vertex[] tails,
      RuleApplication[] added,
      RuleApplication[] removed,
      float[] targetChange,
      double score,
      double cost) {
    this.tails = tails;
    this.added = added;
    this.removed = removed;
    this.targetChange = targetChange;
    this.score = score;
    this.cost = cost;
  }
}
