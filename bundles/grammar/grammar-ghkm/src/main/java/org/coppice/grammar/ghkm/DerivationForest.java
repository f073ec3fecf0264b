package org.coppice.grammar.ghkm;

import org.coppice.core.hypergraph.Hypergraph;
import org.coppice.core.hypergraph.InsideOutside;

/**
 * All the derivations of a pair, packed (Galley et al. 2006). An OR-node is a tree node with a
 * source span, and an edge is a rule. Tails come before their heads, in the order of nodes and of
 * edges, so the last node is the root.
 *
 * @param heads the OR-node of each edge
 * @param tailStarts where each edge's tails start, and then where the last edge's end
 * @param tails the OR-nodes that fill the gaps, in source order
 */
record DerivationForest(int nodes, int[] heads, int[] tailStarts, int[] tails) {
  int edges() {
    return heads.length;
  }

  /** The sum over all derivations, given the log weight of each edge. */
  InsideOutside insideOutside(double[] logWeights) {
    return InsideOutside.sum(new Hypergraph(nodes, heads, tailStarts, tails), logWeights);
  }
}
