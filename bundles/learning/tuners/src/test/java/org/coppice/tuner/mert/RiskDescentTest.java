package org.coppice.tuner.mert;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.coppice.core.concurrent.Workers;
import org.junit.jupiter.api.Test;

class RiskDescentTest {
  /**
   * Two features count the right words, with noise of a deviation of 1 and of 3. The best estimate
   * weighs each by the inverse of its variance, so the second gets a ninth of the first's weight.
   */
  @Test
  void aNoisyFeatureDoesNotOutgrowABetterOneThatIsFixed() {
    Random random = new Random(1);
    int[] reference = IntStream.range(10, 30).toArray();
    List<Candidates> sentences = new ArrayList<>();
    for (int sentence = 0; sentence < 400; sentence++) {
      Candidates candidates = new Candidates(List.of(reference), 2);
      for (int i = 0; i < 30; i++) {
        int right = 14 + random.nextInt(5);
        candidates.add(
            IntStream.range(0, 20).map(at -> at < right ? reference[at] : 5).toArray(),
            new double[] {right + random.nextGaussian(), right + 3 * random.nextGaussian()});
      }
      sentences.add(candidates);
    }
    double[] start = {1, 0};

    try (Workers workers = new Workers(1)) {
      double[] weights =
          new RiskDescent(start, 0.1, 10)
              .optimise(new KBestPool(sentences, new int[] {1}, 1), start, 1, workers);

      assertThat(weights[0]).isEqualTo(1);
      assertThat(weights[1]).isBetween(0.05, 0.2);
    }
  }
}
