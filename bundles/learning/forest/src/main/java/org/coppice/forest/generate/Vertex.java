package org.coppice.forest.generate;

import java.util.ArrayList;
import java.util.List;

/** A node of a hypergraph: a choice among hyperedges. */
final class Vertex {
  static final Vertex[] NONE = {};

  final List<Hyperedge> edges = new ArrayList<>();

  /** Whether it has its place in the topological order. */
  boolean isOrdered;

  /** The result of the last pass upward. */
  double inside;

  /** The probability, in the pass downward, that a derivation goes through it. */
  double posterior;

  /** The expected cost of its derivations. */
  double risk;

  /** How fast the expected cost of the whole forest rises with its inside score. */
  double slope;
}
