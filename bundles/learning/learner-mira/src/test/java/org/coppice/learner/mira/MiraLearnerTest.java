package org.coppice.learner.mira;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.coppice.api.Settings;
import org.coppice.api.learn.FeatureVector;
import org.coppice.api.learn.Learner;
import org.coppice.api.model.Accumulator;
import org.coppice.contracts.LearnerContract;
import org.coppice.contracts.ToyForest;
import org.coppice.contracts.ToyWeights;
import org.junit.jupiter.api.Test;

/** The contract, and the steps against the paper's formula. */
class MiraLearnerTest extends LearnerContract {
  private static final int PAIRS = 50;
  private static final long FEATURE = 1L << Accumulator.KEY_BITS;
  private static final FeatureVector THREE_FOUR =
      new FeatureVector(new long[] {FEATURE, FEATURE + 1}, new double[] {3, -4});

  private final ToyWeights weights = new ToyWeights(PAIRS);

  @Override
  protected Learner service() {
    return new MiraLearner();
  }

  @Test
  void miraJustReachesTheMarginUnlessThatIsTooLongAStep() {
    service()
        .start(Settings.NONE.with("max-step", 1), session -> 0)
        .learn(new ToyForest(THREE_FOUR, -2), weights);
    assertThat(-2 + 3 * weights.get(FEATURE) - 4 * weights.get(FEATURE + 1))
        .isCloseTo(1, within(1e-12));
    ToyWeights capped = new ToyWeights(PAIRS);
    service()
        .start(Settings.NONE.with("max-step", 0.01), session -> 0)
        .learn(new ToyForest(THREE_FOUR, -2), capped);
    assertThat(capped.get(FEATURE)).isCloseTo(0.03, within(1e-12));
  }
}
