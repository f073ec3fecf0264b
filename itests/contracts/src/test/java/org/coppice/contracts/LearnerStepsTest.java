package org.coppice.contracts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.coppice.api.Settings;
import org.coppice.api.learn.FeatureVector;
import org.coppice.api.learn.Learner;
import org.coppice.api.model.Accumulator;
import org.coppice.learner.adagrad.AdaGradLearner;
import org.coppice.learner.mira.MiraLearner;
import org.coppice.learner.perceptron.PerceptronLearner;
import org.coppice.learner.sgd.SgdLearner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The built-in learners' steps, against their papers' formulas. */
class LearnerStepsTest {
  private static final int PAIRS = 50;
  private static final long FEATURE = 1L << Accumulator.KEY_BITS;
  private static final FeatureVector THREE_FOUR =
      new FeatureVector(new long[] {FEATURE, FEATURE + 1}, new double[] {3, -4});

  private final ToyWeights weights = new ToyWeights(PAIRS);

  private static Learner.Session start(Learner learner, Settings settings) {
    return learner.start(settings, session -> 0);
  }

  @Test
  void sgdStepsAtTheRateNOverIPlusI0UnderAGaussianPrior() {
    Learner.Session sgd = start(new SgdLearner(), Settings.NONE.with("rate", 0.5));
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

  @Test
  void thePerceptronStepsOnlyOnAMistake() {
    Learner.Session perceptron = start(new PerceptronLearner(), Settings.NONE.with("rate", 1));
    perceptron.learn(new ToyForest(THREE_FOUR, 0.1), weights);
    perceptron.learn(new ToyForest(THREE_FOUR, -0.1), weights);
    assertThat(weights.values().values()).containsExactly(3.0, -4.0);
  }

  @Test
  void miraJustReachesTheMarginUnlessThatIsTooLongAStep() {
    start(new MiraLearner(), Settings.NONE.with("max-step", 1))
        .learn(new ToyForest(THREE_FOUR, -2), weights);
    assertThat(-2 + 3 * weights.get(FEATURE) - 4 * weights.get(FEATURE + 1))
        .isCloseTo(1, within(1e-12));
    ToyWeights capped = new ToyWeights(PAIRS);
    start(new MiraLearner(), Settings.NONE.with("max-step", 0.01))
        .learn(new ToyForest(THREE_FOUR, -2), capped);
    assertThat(capped.get(FEATURE)).isCloseTo(0.03, within(1e-12));
  }

  @Test
  void adaGradsLazyPenaltyIsThatOfEveryStepAndLeavesZeros() {
    double rate = 0.3;
    double penalty = 2;
    Learner.Session adaGrad =
        start(new AdaGradLearner(), Settings.NONE.with("rate", rate).with("l1", penalty));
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
