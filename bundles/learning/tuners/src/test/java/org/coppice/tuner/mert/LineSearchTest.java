package org.coppice.tuner.mert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LineSearchTest {
  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8})
  void noPointOfAFineGridBeatsTheStepAndTheStepGivesTheBleuItPromises(long seed) {
    ToyTask toy = new ToyTask(seed, 8);
    Random random = new Random(seed);
    double[] weights = random.doubles(ToyTask.FEATURES, -1, 1).toArray();
    double[] direction =
        seed % 2 == 0
            ? new double[] {0, 0, 1, 0}
            : random.doubles(ToyTask.FEATURES, -1, 1).toArray();
    DoubleUnaryOperator bleuAt =
        size ->
            toy.bleu(
                IntStream.range(0, ToyTask.FEATURES)
                    .mapToDouble(i -> weights[i] + size * direction[i])
                    .toArray());

    LineSearch.Step step = new LineSearch(toy.pool()).along(weights, direction);

    assertThat(bleuAt.applyAsDouble(step.size())).isCloseTo(step.bleu(), within(1e-9));
    assertThat(
            IntStream.range(-200, 200)
                .mapToDouble(i -> bleuAt.applyAsDouble(i / 41.0))
                .max()
                .orElseThrow())
        .isLessThanOrEqualTo(step.bleu() + 1e-9);
  }
}
