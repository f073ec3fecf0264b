package org.coppice.learner.perceptron;

import static org.assertj.core.api.Assertions.assertThat;

import org.coppice.api.Settings;
import org.coppice.api.learn.FeatureVector;
import org.coppice.api.learn.Learner;
import org.coppice.api.model.Accumulator;
import org.coppice.contracts.LearnerContract;
import org.coppice.contracts.ToyForest;
import org.coppice.contracts.ToyWeights;
import org.junit.jupiter.api.Test;

/** The contract, and the steps against the paper's formula. */
class PerceptronLearnerTest extends LearnerContract {
  private static final int PAIRS = 50;
  private static final long FEATURE = 1L << Accumulator.KEY_BITS;
  private static final FeatureVector THREE_FOUR =
      new FeatureVector(new long[] {FEATURE, FEATURE + 1}, new double[] {3, -4});

  private final ToyWeights weights = new ToyWeights(PAIRS);

  @Override
  protected Learner service() {
    return new PerceptronLearner();
  }

  @Test
  void thePerceptronStepsOnlyOnAMistake() {
    Learner.Session perceptron = service().start(Settings.NONE.with("rate", 1), session -> 0);
    perceptron.learn(new ToyForest(THREE_FOUR, 0.1), weights);
    perceptron.learn(new ToyForest(THREE_FOUR, -0.1), weights);
    assertThat(weights.values().values()).containsExactly(3.0, -4.0);
  }
}
