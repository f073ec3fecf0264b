package org.coppice.forest.train;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.LongStream;
import org.coppice.api.model.Accumulator;
import org.coppice.core.model.WeightVector;
import org.coppice.forest.weights.TrainedWeights;
import org.junit.jupiter.api.Test;

class MixedWeightsTest {
  private static final long RARE = 1L << Accumulator.KEY_BITS;
  private static final long COMMON = RARE + 1;

  @Test
  void smallChangesAddUpAndLargeOnesAreAveraged() {
    long[] ids = LongStream.range(RARE, RARE + 10_000).toArray();
    ids[ids.length - 1] = 0;
    float[] changes = new float[ids.length];
    changes[0] = 1e-4f;
    changes[1] = 1;
    changes[ids.length - 1] = 1e-4f;
    MixedWeights mixed = new MixedWeights(new double[] {2});
    for (int shard = 0; shard < 3; shard++) {
      mixed.add(new MixedWeights.Change(ids, changes, new float[ids.length], false));
    }
    mixed.mix();

    WeightVector result = mixed.result(0, 0.5);

    assertThat(2 * result.sparse(RARE)).isCloseTo(3e-4, withinPercentage(3));
    assertThat(2 * result.sparse(COMMON)).isCloseTo(1, withinPercentage(3));
    assertThat(2 * result.dense(0)).as("a dense weight").isCloseTo(2 + 1e-4, within(1e-8));
    assertThat(mixed.result(0.5, 1).sparseCount()).isEqualTo(1);
  }

  @Test
  void theMixtureOfOneShardIsThePlainAverageOverAllSteps() {
    Random random = new Random(1);
    int steps = 20;
    int epochs = 3;
    double[] plain = {1, 0, 0, 0, 0};
    double[] sums = new double[plain.length];
    MixedWeights mixed = new MixedWeights(new double[] {1});
    for (int epoch = 0; epoch < epochs; epoch++) {
      TrainedWeights weights = mixed.current().heldFor((long) epoch * steps, 1, steps);
      for (int step = 0; step < steps; step++) {
        // The last feature rests after the first epoch.
        int feature = random.nextInt(epoch == 0 ? plain.length : plain.length - 1);
        double change = random.nextGaussian();
        weights.add(feature == 0 ? 0 : RARE + feature, change);
        weights.endStep();
        plain[feature] += change;
        Arrays.setAll(sums, i -> sums[i] + plain[i]);
      }
      mixed.add(mixed.current().changeTo(weights, (long) epoch * steps, true));
      mixed.mix();
    }

    WeightVector result = mixed.result(0, 1);

    assertThat(result.dense(0)).isCloseTo(sums[0] / (epochs * steps), within(1e-4));
    for (int feature = 1; feature < plain.length; feature++) {
      assertThat(result.sparse(RARE + feature))
          .isNotZero()
          .isCloseTo(sums[feature] / (epochs * steps), within(1e-4));
    }
  }
}
