package org.coppice.grammar.ghkm;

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

  /**
   * Inside-outside. Inside scores are logs, so that no length of sentence overflows them.
   *
   * @param values the log weight of each edge; it is replaced by the edge's posterior
   * @return the log of the total weight of all derivations
   */
  double posteriors(double[] values) {
    double[] inside = inside(values);
    double[] reached = new double[nodes];
    reached[nodes - 1] = 1;
    for (int edge = edges() - 1; edge >= 0; edge--) {
      values[edge] = reached[heads[edge]] * Math.exp(values[edge] - inside[heads[edge]]);
      for (int i = tailStarts[edge]; i < tailStarts[edge + 1]; i++) {
        reached[tails[i]] += values[edge];
      }
    }
    return inside[nodes - 1];
  }

  /** Adds each edge's tails to its score, and returns the nodes' scores. */
  private double[] inside(double[] scores) {
    // A node's score is inside + log(scale). That takes one log for a node, not one for an edge.
    double[] inside = new double[nodes];
    double[] scale = new double[nodes];
    for (int edge = 0; edge < edges(); edge++) {
      double score = scores[edge];
      for (int i = tailStarts[edge]; i < tailStarts[edge + 1]; i++) {
        score += settle(tails[i], inside, scale);
      }
      scores[edge] = score;
      int head = heads[edge];
      if (scale[head] == 0) {
        inside[head] = score;
        scale[head] = 1;
      } else if (score > inside[head]) {
        scale[head] = scale[head] * Math.exp(inside[head] - score) + 1;
        inside[head] = score;
      } else {
        scale[head] += Math.exp(score - inside[head]);
      }
    }
    for (int node = 0; node < nodes; node++) {
      settle(node, inside, scale);
    }
    return inside;
  }

  private static double settle(int node, double[] inside, double[] scale) {
    if (scale[node] > 1) {
      inside[node] += Math.log(scale[node]);
      scale[node] = 1;
    }
    return inside[node];
  }
}
