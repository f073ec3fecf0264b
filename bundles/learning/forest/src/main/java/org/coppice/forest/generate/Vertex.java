package org.coppice.forest.generate;

import java.util.ArrayList;
import java.util.List;

/** A node of a hypergraph: a choice among hyperedges. */
final class Vertex {
  static final Vertex[] NONE = {};
  static final int UNNUMBERED = -1;

  final List<Hyperedge> edges = new ArrayList<>();

  /** Its place in the topological order. */
  int number = UNNUMBERED;
}
