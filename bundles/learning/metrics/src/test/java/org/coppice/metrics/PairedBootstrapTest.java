package org.coppice.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.coppice.api.Settings;
import org.coppice.api.metric.Scorer;
import org.coppice.api.metric.Significance;
import org.junit.jupiter.api.Test;

class PairedBootstrapTest {
  /** With statistics of edits and length, this is a mean. */
  private static final Scorer MEAN = new TerMetric().scorer(Settings.NONE);

  private static List<double[]> errors(int from, int to) {
    return IntStream.range(0, 1000)
        .mapToObj(i -> new double[] {i >= from && i < to ? 1 : 0, 1})
        .toList();
  }

  @Test
  void agreesWithTheNormalApproximationForAMean() {
    // 220 differences of 1 and 180 of -1 in 1,000: the mean is 0.04 and its error 0.02, so z = 2.
    Significance.Result result =
        new PairedBootstrap()
            .compare(
                MEAN, errors(0, 220), errors(220, 400), Settings.NONE.with("samples", 4000), 1);
    assertThat(result.system() - result.baseline()).isCloseTo(4, within(1e-9));
    assertThat(result.p()).isCloseTo(0.048, within(0.012));
    assertThat(result.low()).isCloseTo(4 - 1.96 * 2, within(0.3));
    assertThat(result.high()).isCloseTo(4 + 1.96 * 2, within(0.3));
  }

  @Test
  void findsNoDifferenceBetweenIdenticalOutputs() {
    assertThat(
            new PairedBootstrap().compare(MEAN, errors(0, 9), errors(0, 9), Settings.NONE, 1).p())
        .isEqualTo(1);
  }
}
