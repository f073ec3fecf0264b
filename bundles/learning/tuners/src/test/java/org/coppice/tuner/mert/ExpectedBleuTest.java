package org.coppice.tuner.mert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.coppice.core.concurrent.Workers;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExpectedBleuTest {
  @AutoClose private final Workers workers = new Workers(2);

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5})
  void theGradientMatchesFiniteDifferences(long seed) {
    ExpectedBleu objective = new ExpectedBleu(new ToyTask(seed, 10).pool(), workers);
    double[] weights = new Random(seed).doubles(ToyTask.FEATURES, -0.4, 0.4).toArray();
    double[] gradient = new double[ToyTask.FEATURES];
    double step = 1e-3;

    objective.evaluate(weights, gradient);

    for (int i = 0; i < 3; i++) {
      weights[i] += step;
      double above = objective.evaluate(weights, new double[ToyTask.FEATURES]);
      weights[i] -= 2 * step;
      double below = objective.evaluate(weights, new double[ToyTask.FEATURES]);
      weights[i] += step;
      assertThat(gradient[i]).isCloseTo((above - below) / (2 * step), within(1e-3));
    }
  }

  @Test
  void underSharpWeightsItIsTheBleuOfTheWinners() {
    ToyTask toy = new ToyTask(1, 300);
    double[] weights = Arrays.stream(new double[] {-1, 0.3, -0.2, 0}).map(w -> 1e4 * w).toArray();

    double value =
        new ExpectedBleu(toy.pool(), workers).evaluate(weights, new double[ToyTask.FEATURES]);

    assertThat(100 * Math.exp(value)).isCloseTo(toy.bleu(weights), within(0.05));
  }

  @Test
  void equalScoresGiveTheEntropyOfAFairDie() {
    assertThat(
            new ExpectedBleu(new ToyTask(1, 3).pool(), workers)
                .entropy(new double[ToyTask.FEATURES]))
        .isCloseTo(Math.log(30), within(1e-5));
  }
}
