package org.coppice.forest.generate;

import java.util.List;
import org.coppice.api.learn.FeatureVector;
import org.coppice.api.learn.Forest;
import org.coppice.core.hypergraph.InsideOutside;
import org.jspecify.annotations.Nullable;

/** The losses of a forest and their gradients, by inside-outside over its hypergraph. */
final class HypergraphForest implements Forest {
  private final NumberedEdges edges;
  private final VectorBuilder vector;
  private final boolean isUnderRisk;
  private double loss = Double.NaN;
  private @Nullable FeatureVector gradient;
  private @Nullable InsideOutside sumOverAll;

  HypergraphForest(Vertex root, VectorBuilder vector) {
    this(new NumberedEdges(root), vector, false);
  }

  private HypergraphForest(NumberedEdges edges, VectorBuilder vector, boolean isUnderRisk) {
    this.edges = edges;
    this.vector = vector;
    this.isUnderRisk = isUnderRisk;
  }

  @Override
  public Forest underRisk() {
    return new HypergraphForest(edges, vector, true);
  }

  @Override
  public double size() {
    return edges.graph.derivations(edges.scores);
  }

  @Override
  public double references() {
    return edges.graph.derivations(edges.referenceScores());
  }

  @Override
  public double loss() {
    if (Double.isNaN(loss)) {
      loss =
          isUnderRisk
              ? overAll().expectedCost(edges.costs)
              : overAll().score() - overReferences().score();
    }
    return loss;
  }

  @Override
  public double logLikelihood() {
    return isUnderRisk ? overReferences().score() - overAll().score() : -loss();
  }

  @Override
  public FeatureVector gradient() {
    if (gradient == null) {
      gradient = isUnderRisk ? riskGradient() : likelihoodGradient();
    }
    return gradient;
  }

  /** Equation 7 of Xiao et al. (2011), without the prior, which is the learner's. */
  private FeatureVector likelihoodGradient() {
    InsideOutside references = overReferences();
    InsideOutside all = overAll();
    loss = all.score() - references.score();
    addExpectedFeatures(references, 1);
    addExpectedFeatures(all, -1);
    return vector.build();
  }

  private FeatureVector riskGradient() {
    InsideOutside.Risk risk = overAll().risk(edges.costs);
    loss = risk.expectedCost();
    for (int edge = 0; edge < edges.size(); edge++) {
      vector.add(edges.get(edge), -risk.gradient()[edge]);
    }
    return vector.build();
  }

  @Override
  public Contrast contrast(double margin) {
    InsideOutside reference =
        InsideOutside.viterbi(edges.graph, edges.referenceScores(), edges.costs, 0);
    InsideOutside rival = InsideOutside.viterbi(edges.graph, edges.scores, edges.costs, margin);
    addExpectedFeatures(reference, 1);
    double cost = addExpectedFeatures(rival, -1);
    return new Contrast(vector.build(), reference.score() - (rival.score() - margin * cost), cost);
  }

  @Override
  public List<Candidate> best(int limit) {
    return BestDerivations.of(edges, limit);
  }

  private InsideOutside overAll() {
    if (sumOverAll == null) {
      sumOverAll = InsideOutside.sum(edges.graph, edges.scores);
    }
    return sumOverAll;
  }

  private InsideOutside overReferences() {
    return InsideOutside.sum(edges.graph, edges.referenceScores());
  }

  /** Adds the expected features to the vector, times a sign, and returns the expected cost. */
  private double addExpectedFeatures(InsideOutside pass, int sign) {
    double[] posteriors = pass.posteriors();
    double cost = 0;
    for (int edge = 0; edge < posteriors.length; edge++) {
      if (posteriors[edge] > 0) {
        vector.add(edges.get(edge), sign * posteriors[edge]);
        cost += posteriors[edge] * edges.costs[edge];
      }
    }
    return cost;
  }
}
