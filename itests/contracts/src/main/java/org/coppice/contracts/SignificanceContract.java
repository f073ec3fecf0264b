package org.coppice.contracts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.coppice.api.metric.Scorer;
import org.coppice.api.metric.Significance;
import org.junit.jupiter.api.Test;

/** What every {@link Significance} test must do, with the mean of the sentences as the score. */
public abstract class SignificanceContract extends ServiceContract<Significance> {
  private static final Scorer MEAN =
      new Scorer() {
        @Override
        public double[] statistics(String hypothesis, List<String> references) {
          return new double[] {hypothesis.length(), 1};
        }

        @Override
        public double score(double[] statistics) {
          return statistics[0] / statistics[1];
        }

        @Override
        public String label() {
          return "mean";
        }

        @Override
        public String signature() {
          return "";
        }
      };

  @Test
  void findsNoDifferenceBetweenEqualSystems() {
    Significance.Result result = compare(sample(1, 0), sample(1, 0));

    assertThat(result.p()).isBetween(0.5, 1.0);
    assertThat(0.0).isBetween(result.low(), result.high());
  }

  /** The standard error of the difference is the root of 2 / 200, which is 0.1. */
  @Test
  void findsADifferenceOfTenStandardErrorsEitherWay() {
    Significance.Result better = compare(sample(1, 1), sample(2, 0));
    Significance.Result worse = compare(sample(2, 0), sample(1, 1));

    assertThat(better.system()).isCloseTo(MEAN.score(Scorer.sum(sample(1, 1))), within(1e-9));
    assertThat(List.of(better.p(), worse.p())).allMatch(p -> p >= 0 && p < 0.01);
    assertThat(better.system() - better.baseline()).isBetween(better.low(), better.high());
    assertThat(better.high() - better.low()).isCloseTo(2 * 1.96 * 0.1, within(0.1));
    assertThat(worse.high()).isNegative();
  }

  @Test
  void takesASingleSentence() {
    assertThat(compare(sample(1, 0).subList(0, 1), sample(2, 0).subList(0, 1)).p())
        .isBetween(0.0, 1.0);
  }

  @Test
  void givesTheSameResultForOneSeedOnManyThreads() {
    Significance test = service();
    assertThreadSafe(3, seed -> test.compare(MEAN, sample(1, 0), sample(2, 0), settings(), seed));
  }

  private Significance.Result compare(List<double[]> system, List<double[]> baseline) {
    return service().compare(MEAN, system, baseline, settings(), 1);
  }

  private static List<double[]> sample(long seed, double mean) {
    Random random = new Random(1_000_003 * seed);
    return IntStream.range(0, 200)
        .mapToObj(i -> new double[] {mean + random.nextGaussian(), 1})
        .toList();
  }
}
