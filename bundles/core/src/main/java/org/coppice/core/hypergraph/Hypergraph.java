package org.coppice.core.hypergraph;

/**
 * The shape of a packed forest. Nodes and hyperedges are numbers, and whatever they carry lies in
 * the caller's arrays. Every tail has a lower number than its head, and the last node is the root.
 * Immutable.
 */
public final class Hypergraph {
  /** The edges, sorted by their heads and otherwise in their order. */
  final int[] incoming;

  /** Where each node's edges start in {@link #incoming}, and then where the last node's end. */
  final int[] incomingStarts;

  final int[] tailStarts;
  final int[] tails;

  /**
   * Takes over the arrays.
   *
   * @param heads the node that each edge derives
   * @param tailStarts where each edge's tails start, and then where the last edge's end
   */
  public Hypergraph(int nodes, int[] heads, int[] tailStarts, int[] tails) {
    this.tailStarts = tailStarts;
    this.tails = tails;
    this.incoming = new int[heads.length];
    this.incomingStarts = new int[nodes + 1];
    for (int head : heads) {
      incomingStarts[head]++;
    }
    for (int node = 1; node <= nodes; node++) {
      incomingStarts[node] += incomingStarts[node - 1];
    }
    for (int edge = heads.length - 1; edge >= 0; edge--) {
      incoming[--incomingStarts[heads[edge]]] = edge;
    }
  }

  public int nodes() {
    return incomingStarts.length - 1;
  }

  public int edges() {
    return incoming.length;
  }

  int root() {
    return nodes() - 1;
  }

  /** An edge's own value, plus those of its tails. */
  double plusTails(int edge, double own, double[] ofNodes) {
    double sum = own;
    for (int i = tailStarts[edge]; i < tailStarts[edge + 1]; i++) {
      sum += ofNodes[tails[i]];
    }
    return sum;
  }

  void addToTails(int edge, double value, double[] ofNodes) {
    for (int i = tailStarts[edge]; i < tailStarts[edge + 1]; i++) {
      ofNodes[tails[i]] += value;
    }
  }

  /** The number of derivations that have no edge of the log weight minus infinity. */
  public double derivations(double[] logWeights) {
    double[] counts = new double[nodes()];
    for (int node = 0; node < counts.length; node++) {
      for (int at = incomingStarts[node]; at < incomingStarts[node + 1]; at++) {
        int edge = incoming[at];
        double count = logWeights[edge] == Double.NEGATIVE_INFINITY ? 0 : 1;
        for (int i = tailStarts[edge]; i < tailStarts[edge + 1]; i++) {
          count *= counts[tails[i]];
        }
        counts[node] += count;
      }
    }
    return counts[root()];
  }
}
