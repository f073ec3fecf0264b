package org.coppice.forest.generate;

import java.util.ArrayList;
import java.util.List;
import org.coppice.api.learn.FeatureVector;
import org.coppice.api.learn.Forest;
import org.jspecify.annotations.Nullable;

/**
 * A forest as a hypergraph. Expectations come from inside-outside, in the form that gives each
 * hyperedge its share of its vertex on the way up and lets probability flow down.
 */
final class Hypergraph implements Forest {
  private static final double IMPOSSIBLE = Double.NEGATIVE_INFINITY;

  private final Vertex root;
  private final List<Vertex> order;
  private final VectorBuilder vector;
  private final boolean isUnderRisk;
  private double loss = Double.NaN;
  private @Nullable FeatureVector gradient;

  Hypergraph(Vertex root, VectorBuilder vector) {
    this.isUnderRisk = false;
    this.root = root;
    this.vector = vector;
    this.order = new ArrayList<>();
    addInOrder(root);
  }

  private Hypergraph(Hypergraph plain) {
    this.root = plain.root;
    this.order = plain.order;
    this.vector = plain.vector;
    this.isUnderRisk = true;
  }

  @Override
  public Forest underRisk() {
    return new Hypergraph(this);
  }

  private void addInOrder(Vertex vertex) {
    vertex.isOrdered = true;
    for (Hyperedge edge : vertex.edges) {
      for (Vertex tail : edge.tails) {
        if (!tail.isOrdered) {
          addInOrder(tail);
        }
      }
    }
    order.add(vertex);
  }

  @Override
  public double size() {
    return count(false);
  }

  @Override
  public double references() {
    return count(true);
  }

  private double count(boolean referencesOnly) {
    for (Vertex vertex : order) {
      vertex.inside = 0;
      for (Hyperedge edge : vertex.edges) {
        double count = referencesOnly && edge.cost > 0 ? 0 : 1;
        for (Vertex tail : edge.tails) {
          count *= tail.inside;
        }
        vertex.inside += count;
      }
    }
    return root.inside;
  }

  @Override
  public double loss() {
    if (Double.isNaN(loss)) {
      loss = isUnderRisk ? risk() : sum(false) - sum(true);
    }
    return loss;
  }

  @Override
  public double logLikelihood() {
    return isUnderRisk ? sum(true) - sum(false) : -loss();
  }

  @Override
  public FeatureVector gradient() {
    if (gradient == null) {
      gradient = differentiate();
    }
    return gradient;
  }

  private FeatureVector differentiate() {
    if (isUnderRisk) {
      loss = risk();
      addRiskGradient();
      return vector.build();
    }
    double references = sum(true);
    addExpectations(1);
    loss = sum(false) - references;
    addExpectations(-1);
    return vector.build();
  }

  @Override
  public Contrast contrast(double margin) {
    double reference = maximise(true, 0);
    addExpectations(1);
    double augmented = maximise(false, margin);
    double cost = addExpectations(-1);
    return new Contrast(vector.build(), reference - (augmented - margin * cost), cost);
  }

  @Override
  public List<Candidate> best(int limit) {
    return BestDerivations.best(order, limit);
  }

  /** The log of the summed weights of the derivations. */
  private double sum(boolean referencesOnly) {
    for (Vertex vertex : order) {
      double highest = rate(vertex, referencesOnly, 0);
      double total = 0;
      for (Hyperedge edge : vertex.edges) {
        edge.localPosterior =
            edge.localPosterior == IMPOSSIBLE ? 0 : Math.exp(edge.localPosterior - highest);
        total += edge.localPosterior;
      }
      for (Hyperedge edge : vertex.edges) {
        edge.localPosterior /= total;
      }
      vertex.inside = highest + Math.log(total);
    }
    return root.inside;
  }

  /** The expected cost. Each vertex is left with that of its own derivations. */
  private double risk() {
    sum(false);
    for (Vertex vertex : order) {
      vertex.risk = 0;
      for (Hyperedge edge : vertex.edges) {
        vertex.risk += edge.localPosterior * edge.risk();
      }
    }
    return root.risk;
  }

  /**
   * Adds minus the gradient of the expected cost to the vector (Li and Eisner 2009). A hyperedge's
   * score counts through its own share of its vertex, and through the inside score of that vertex
   * above.
   */
  private void addRiskGradient() {
    root.posterior = 1;
    for (int i = order.size() - 1; i >= 0; i--) {
      Vertex vertex = order.get(i);
      for (Hyperedge edge : vertex.edges) {
        double slope =
            edge.localPosterior * (vertex.slope + vertex.posterior * (edge.risk() - vertex.risk));
        vector.add(edge, -slope);
        for (Vertex tail : edge.tails) {
          tail.posterior += vertex.posterior * edge.localPosterior;
          tail.slope += slope;
        }
      }
      vertex.posterior = 0;
      vertex.slope = 0;
    }
  }

  /** The highest score plus margin times cost. The first of equals gets the whole share. */
  private double maximise(boolean referencesOnly, double margin) {
    for (Vertex vertex : order) {
      vertex.inside = rate(vertex, referencesOnly, margin);
      boolean found = false;
      for (Hyperedge edge : vertex.edges) {
        boolean isBest = !found && edge.localPosterior == vertex.inside;
        edge.localPosterior = isBest ? 1 : 0;
        found |= isBest;
      }
    }
    return root.inside;
  }

  /** Leaves each hyperedge's inside score in its share, and returns the highest. */
  private static double rate(Vertex vertex, boolean referencesOnly, double margin) {
    double highest = IMPOSSIBLE;
    for (Hyperedge edge : vertex.edges) {
      edge.localPosterior =
          referencesOnly && edge.cost > 0 ? IMPOSSIBLE : edge.inside() + margin * edge.cost;
      highest = Math.max(highest, edge.localPosterior);
    }
    return highest;
  }

  /** Adds the expected features to the vector, times a sign, and returns the expected cost. */
  private double addExpectations(int sign) {
    double cost = 0;
    root.posterior = 1;
    for (int i = order.size() - 1; i >= 0; i--) {
      Vertex vertex = order.get(i);
      for (Hyperedge edge : vertex.edges) {
        double posterior = vertex.posterior * edge.localPosterior;
        if (posterior > 0) {
          vector.add(edge, sign * posterior);
          cost += posterior * edge.cost;
          for (Vertex tail : edge.tails) {
            tail.posterior += posterior;
          }
        }
      }
      vertex.posterior = 0;
    }
    return cost;
  }
}
