package org.coppice.forest.train;

import java.util.ArrayList;
import java.util.List;
import org.coppice.api.learn.Forest;
import org.coppice.api.learn.ForestGenerator;
import org.coppice.api.learn.Learner;
import org.coppice.api.model.Weights;
import org.coppice.forest.weights.Divergence;
import org.coppice.forest.weights.TrainedWeights;

/**
 * The inner loop of {@link ForestTraining} (Algorithm 2) for a range of pairs: it generates each
 * forest, updates the weights, and takes the derivation that the generation ended on (line 10).
 */
final class GradientSteps {
  private static final int TRIAL_PAIRS = 500;

  /** The likelihood is measured on a fixed sample of at most so many pairs, to spare the time. */
  private static final int WATCHED_PAIRS = 2000;

  /**
   * What a stretch of steps came to.
   *
   * @param loss the sum of the forests' losses, each before its own step
   * @param logLikelihood the sum over the watched pairs, likewise
   * @param trees the tree that each pair ended on
   */
  record Result(double loss, double logLikelihood, List<int[]> trees) {}

  private final TrainingExamples examples;
  private final TrainedWeights weights;
  private final int batch;

  GradientSteps(TrainingExamples examples, TrainedWeights weights, int batch) {
    this.examples = examples;
    this.weights = weights;
    this.batch = batch;
  }

  /** Learns from a range of an order. It commits neither the weights nor the trees. */
  Result learn(
      int[] order, int from, int to, ForestGenerator.Session generator, Learner.Session learner) {
    double loss = 0;
    double logLikelihood = 0;
    List<int[]> trees = new ArrayList<>(to - from);
    ForestGenerator.Session preparing =
        example -> {
          Forest forest = generator.generate(example);
          learner.prepare(forest);
          return forest;
        };
    for (int first = from; first < to; first += batch) {
      for (TrainingExamples.Outcome outcome :
          examples.generate(order, first, Math.min(to, first + batch), preparing, weights)) {
        learner.learn(outcome.forest(), weights);
        weights.endStep();
        loss += outcome.forest().loss();
        if (order[from + trees.size()] % stride() == 0) {
          logLikelihood += outcome.forest().logLikelihood();
        }
        trees.add(outcome.tree());
      }
    }
    return new Result(loss, logLikelihood, trees);
  }

  /** How many of an epoch's pairs count towards its likelihood. */
  int watched() {
    return (examples.size() + stride() - 1) / stride();
  }

  private int stride() {
    return 1 + (examples.size() - 1) / WATCHED_PAIRS;
  }

  /** Trials that learn from the first pairs of an order, and are judged on the next ones. */
  Learner.Trials trials(int[] order, ForestGenerator.Session generator) {
    int half = Math.min(TRIAL_PAIRS, order.length / 2);
    return session -> {
      try {
        learn(order, 0, half, generator, session);
        return meanLoss(
            examples, order, half, Math.min(order.length, 2 * half + 1), generator, weights);
      } catch (Divergence e) {
        return Double.POSITIVE_INFINITY;
      } finally {
        weights.rollBack();
      }
    };
  }

  static double meanLoss(
      TrainingExamples examples,
      int[] order,
      int from,
      int to,
      ForestGenerator.Session generator,
      Weights weights) {
    double loss = 0;
    for (TrainingExamples.Outcome outcome :
        examples.generate(order, from, to, generator, weights)) {
      loss += outcome.forest().loss();
    }
    return loss / Math.max(1, to - from);
  }
}
