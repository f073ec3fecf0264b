package org.coppice.forest.weights;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.coppice.api.model.Accumulator;
import org.coppice.core.model.WeightVector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TrainedWeightsTest {
  private static final int FEATURES = 3000;

  private static long id(int feature) {
    return feature == 0 ? 0 : 1L << Accumulator.KEY_BITS | feature;
  }

  /** The same operations on plain arrays, whose first feature is dense. */
  private static final class Eager {
    double[] weights = new double[FEATURES];
    double[] sums = new double[FEATURES];
    int steps;

    Eager copy() {
      Eager copy = new Eager();
      copy.weights = weights.clone();
      copy.sums = sums.clone();
      copy.steps = steps;
      return copy;
    }

    void step(TrainedWeights lazy, Random random, double factor) {
      lazy.shrink(factor);
      for (int feature = 1; feature < FEATURES; feature++) {
        weights[feature] *= factor;
      }
      for (int feature :
          IntStream.concat(IntStream.of(0), random.ints(10, 1, FEATURES)).toArray()) {
        double change = random.nextGaussian();
        lazy.add(id(feature), change);
        weights[feature] += feature == 0 ? change / 2 : change;
      }
      lazy.endStep();
      Arrays.setAll(sums, feature -> sums[feature] + weights[feature]);
      steps++;
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 0.999, 0.5})
  void lazyShrinkingAveragingAndUndoingMatchEagerOnes(double factor) {
    Random random = new Random(1);
    TrainedWeights lazy = new TrainedWeights(new double[1], 0.5, 1);
    Eager committed = new Eager();
    for (int batch = 0; batch < 100; batch++) {
      Eager eager = committed.copy();
      for (int step = 0; step < 8; step++) {
        eager.step(lazy, random, factor);
      }
      if (random.nextInt(4) == 0) {
        lazy.rollBack();
      } else {
        lazy.commit();
        committed = eager;
      }
    }
    WeightVector average = lazy.snapshot(true, 0);
    assertThat(lazy.step()).isEqualTo(committed.steps);
    for (int feature = 0; feature < FEATURES; feature++) {
      double mean = feature == 0 ? average.dense(0) : average.sparse(id(feature));
      assertThat(lazy.get(id(feature))).isCloseTo(committed.weights[feature], within(1e-5));
      assertThat(mean).isCloseTo(committed.sums[feature] / committed.steps, within(1e-5));
    }
  }

  @Test
  void aSnapshotDropsSmallWeights() {
    TrainedWeights weights = new TrainedWeights(new double[1], 0, 1);
    weights.add(id(1), 0.5);
    weights.add(id(2), -0.5);
    weights.add(id(3), 0.01);
    assertThat(weights.snapshot(false, 0.1).sparseCount()).isEqualTo(2);
  }
}
