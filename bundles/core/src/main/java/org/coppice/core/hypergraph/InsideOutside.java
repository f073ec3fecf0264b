package org.coppice.core.hypergraph;

/**
 * The inside-outside algorithm (Baker 1979), and its Viterbi form. An instance is the result of one
 * inside pass. Immutable.
 *
 * <p>Inside scores are logs, so that no length of sentence overflows them. The inside pass also
 * gives each edge its probability given its head. The outside pass then passes posteriors down, and
 * needs neither outside scores nor logs.
 */
public final class InsideOutside {
  private static final double IMPOSSIBLE = Double.NEGATIVE_INFINITY;

  /**
   * The expected cost of a derivation.
   *
   * @param gradient its derivative by each edge's log weight
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Risk(double expectedCost, double[] gradient) {}

  private final Hypergraph graph;
  private final double[] inside;
  private final double[] givenHead;

  private InsideOutside(Hypergraph graph) {
    this.graph = graph;
    this.inside = new double[graph.nodes()];
    this.givenHead = new double[graph.edges()];
  }

  /** Sums over all derivations. An edge of the log weight minus infinity is left out. */
  public static InsideOutside sum(Hypergraph graph, double[] logWeights) {
    InsideOutside pass = new InsideOutside(graph);
    for (int node = 0; node < graph.nodes(); node++) {
      pass.sumAt(node, logWeights);
    }
    return pass;
  }

  /**
   * Gives all the probability to the derivation whose log weight plus margin times cost is highest.
   * Among equal edges the first wins.
   */
  public static InsideOutside viterbi(
      Hypergraph graph, double[] logWeights, double[] costs, double margin) {
    InsideOutside pass = new InsideOutside(graph);
    for (int node = 0; node < graph.nodes(); node++) {
      pass.maximiseAt(node, logWeights, costs, margin);
    }
    return pass;
  }

  private void sumAt(int node, double[] logWeights) {
    int first = graph.incomingStarts[node];
    int end = graph.incomingStarts[node + 1];
    double[] scores = givenHead; // They are normalised in place.
    double highest = IMPOSSIBLE;
    for (int at = first; at < end; at++) {
      int edge = graph.incoming[at];
      scores[edge] = graph.plusTails(edge, logWeights[edge], inside);
      highest = Math.max(highest, scores[edge]);
    }
    double total = 0;
    for (int at = first; at < end; at++) {
      int edge = graph.incoming[at];
      scores[edge] = scores[edge] == IMPOSSIBLE ? 0 : Math.exp(scores[edge] - highest);
      total += scores[edge];
    }
    for (int at = first; total > 0 && at < end; at++) {
      givenHead[graph.incoming[at]] /= total;
    }
    inside[node] = highest + Math.log(total);
  }

  private void maximiseAt(int node, double[] logWeights, double[] costs, double margin) {
    int best = -1;
    inside[node] = IMPOSSIBLE;
    for (int at = graph.incomingStarts[node]; at < graph.incomingStarts[node + 1]; at++) {
      int edge = graph.incoming[at];
      double score = graph.plusTails(edge, logWeights[edge], inside) + margin * costs[edge];
      if (score > inside[node]) {
        inside[node] = score;
        best = edge;
      }
    }
    if (best >= 0) {
      givenHead[best] = 1;
    }
  }

  /** The root's inside score: the log of the total weight, or the best derivation's score. */
  public double score() {
    return inside[graph.root()];
  }

  /** The outside pass: how often a derivation is expected to use each edge. */
  public double[] posteriors() {
    double[] ofEdges = new double[graph.edges()];
    double[] ofNodes = new double[graph.nodes()];
    ofNodes[graph.root()] = 1;
    for (int node = graph.root(); node >= 0; node--) {
      for (int at = graph.incomingStarts[node]; at < graph.incomingStarts[node + 1]; at++) {
        int edge = graph.incoming[at];
        ofEdges[edge] = ofNodes[node] * givenHead[edge];
        graph.addToTails(edge, ofEdges[edge], ofNodes);
      }
    }
    return ofEdges;
  }

  /** The expected sum of the costs of a derivation's edges. */
  public double expectedCost(double[] costs) {
    return expectedCosts(costs)[graph.root()];
  }

  private double[] expectedCosts(double[] costs) {
    double[] ofNodes = new double[graph.nodes()];
    for (int node = 0; node < ofNodes.length; node++) {
      for (int at = graph.incomingStarts[node]; at < graph.incomingStarts[node + 1]; at++) {
        int edge = graph.incoming[at];
        ofNodes[node] += givenHead[edge] * graph.plusTails(edge, costs[edge], ofNodes);
      }
    }
    return ofNodes;
  }

  /**
   * The expected cost and its gradient (Li and Eisner 2009). An edge's weight counts through its
   * probability given its head, and through the head's inside score in the edges above.
   */
  public Risk risk(double[] costs) {
    double[] risks = expectedCosts(costs);
    double[] posteriors = new double[graph.nodes()];
    double[] byInside = new double[graph.nodes()];
    double[] gradient = new double[graph.edges()];
    posteriors[graph.root()] = 1;
    for (int node = graph.root(); node >= 0; node--) {
      for (int at = graph.incomingStarts[node]; at < graph.incomingStarts[node + 1]; at++) {
        int edge = graph.incoming[at];
        double excess = graph.plusTails(edge, costs[edge], risks) - risks[node];
        gradient[edge] = givenHead[edge] * (byInside[node] + posteriors[node] * excess);
        graph.addToTails(edge, posteriors[node] * givenHead[edge], posteriors);
        graph.addToTails(edge, gradient[edge], byInside);
      }
    }
    return new Risk(risks[graph.root()], gradient);
  }
}
