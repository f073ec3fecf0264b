package org.coppice.forest.generate;

/** Takes what a {@link ForestGeneration} finds, and makes a hypergraph of it. */
interface Collector {
  /** Takes the first tree. */
  void start(ScoredNode tree);

  /** Takes a change to the current tree, and tells whether it gives something new. */
  boolean add(Replacement change);

  /** Takes another rule for a node that a placed change, which was just added as new, brought. */
  void addOnTop(Replacement change);

  /** Learns that a placed change, which was added before, now gives the current tree. */
  void move(Replacement change);

  /** The top of the hypergraph. */
  Vertex root();
}
