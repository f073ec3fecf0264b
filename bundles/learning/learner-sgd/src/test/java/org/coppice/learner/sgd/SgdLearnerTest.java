package org.coppice.learner.sgd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.ToDoubleFunction;
import org.coppice.api.Settings;
import org.coppice.api.learn.FeatureVector;
import org.coppice.api.learn.Learner;
import org.coppice.api.model.Accumulator;
import org.coppice.contracts.LearnerContract;
import org.coppice.contracts.ToyForest;
import org.coppice.contracts.ToyWeights;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The contract, and the steps against the paper's formula. */
class SgdLearnerTest extends LearnerContract {
  private static final int PAIRS = 50;
  private static final long FEATURE = 1L << Accumulator.KEY_BITS;
  private static final FeatureVector THREE_FOUR =
      new FeatureVector(new long[] {FEATURE, FEATURE + 1}, new double[] {3, -4});

  private final ToyWeights weights = new ToyWeights(PAIRS);

  @Override
  protected Learner service() {
    return new SgdLearner();
  }

  @Test
  void sgdStepsAtTheRateNOverIPlusI0UnderAGaussianPrior() {
    Learner.Session sgd = service().start(Settings.NONE.with("rate", 0.5), session -> 0);
    double expected = 0;
    for (int step = 0; step < 20; step++) {
      sgd.learn(new ToyForest(THREE_FOUR, 0), weights);
      weights.countStep();
      expected += PAIRS / (step + PAIRS / 0.5) * (1.5 - expected / PAIRS);
    }
    assertThat(weights.get(FEATURE)).isCloseTo(expected, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1.0 / 64, 0.125, 2})
  void sgdCalibratesItsFirstRate(double best) {
    ToDoubleFunction<Learner.Session> firstRate =
        session -> {
          ToyWeights fresh = new ToyWeights(PAIRS);
          session.learn(new ToyForest(THREE_FOUR, 0), fresh);
          return fresh.get(FEATURE) / 1.5;
        };
    Learner.Session sgd =
        new SgdLearner()
            .start(
                Settings.NONE,
                session -> Math.abs(Math.log(firstRate.applyAsDouble(session) / best)));
    assertThat(firstRate.applyAsDouble(sgd)).isCloseTo(best, within(1e-12));
  }
}
