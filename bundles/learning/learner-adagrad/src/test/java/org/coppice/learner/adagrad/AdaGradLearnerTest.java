package org.coppice.learner.adagrad;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.coppice.api.Settings;
import org.coppice.api.learn.FeatureVector;
import org.coppice.api.learn.Learner;
import org.coppice.api.model.Accumulator;
import org.coppice.contracts.LearnerContract;
import org.coppice.contracts.ToyForest;
import org.coppice.contracts.ToyWeights;
import org.junit.jupiter.api.Test;

/** The contract, and the steps against the paper's formula. */
class AdaGradLearnerTest extends LearnerContract {
  private static final int PAIRS = 50;
  private static final long FEATURE = 1L << Accumulator.KEY_BITS;

  private final ToyWeights weights = new ToyWeights(PAIRS);

  @Override
  protected Learner service() {
    return new AdaGradLearner();
  }

  @Test
  void adaGradsLazyPenaltyIsThatOfEveryStepAndLeavesZeros() {
    double rate = 0.3;
    double penalty = 2;
    Learner.Session adaGrad =
        service().start(Settings.NONE.with("rate", rate).with("l1", penalty), session -> 0);
    double[] expected = new double[20];
    double[] squares = new double[expected.length];
    Random random = new Random(1);
    for (int step = 0; step < 300; step++) {
      int touched = random.nextInt(1 + random.nextInt(expected.length));
      double gradient = random.nextGaussian();
      adaGrad.learn(
          new ToyForest(
              new FeatureVector(new long[] {FEATURE + touched}, new double[] {2 * gradient}), 0),
          weights);
      squares[touched] += gradient * gradient;
      for (int i = 0; i < expected.length; i++) {
        double own = rate / Math.sqrt(1 + squares[i]);
        double moved = expected[i] + (i == touched ? own * gradient : 0);
        expected[i] = Math.signum(moved) * Math.max(0, Math.abs(moved) - own * penalty / PAIRS);
      }
    }
    adaGrad.flush(weights);
    double[] found =
        IntStream.range(0, expected.length).mapToDouble(i -> weights.get(FEATURE + i)).toArray();
    assertThat(found).containsExactly(expected, within(1e-5));
    assertThat(Arrays.stream(found).filter(weight -> weight == 0).count())
        .isBetween(1L, expected.length - 1L);
  }
}
