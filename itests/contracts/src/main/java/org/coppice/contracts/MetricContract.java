package org.coppice.contracts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.coppice.api.metric.Metric;
import org.coppice.api.metric.Scorer;
import org.junit.jupiter.api.Test;

/** What every {@link Metric} must do. */
public abstract class MetricContract extends ServiceContract<Metric> {
  private static final String REFERENCE = "the old cat sat on the red mat all day";

  /** Whether this is an error rate, such as TER. */
  protected boolean lowerIsBetter() {
    return false;
  }

  @Test
  void ranksACopyOverANearMissOverNonsense() {
    double copy = merit(REFERENCE, REFERENCE);
    double nearMiss = merit("the old cat sat on the blue mat all day", REFERENCE);
    assertThat(copy).isGreaterThan(nearMiss);
    assertThat(nearMiss).isGreaterThan(merit("zzz qqq", REFERENCE));
  }

  @Test
  void usesEveryReference() {
    String other = "a feline spent its hours upon some crimson rug";
    assertThat(merit(other, REFERENCE, other)).isGreaterThan(merit(other, REFERENCE));
  }

  @Test
  void scoresEmptyText() {
    assertThat(merit("", REFERENCE)).isFinite();
    assertThat(merit(REFERENCE, "")).isFinite();
    assertThat(merit("", "")).isFinite();
  }

  @Test
  void givesStatisticsOfOneLengthToManyThreads() {
    Scorer scorer = service().scorer(settings());
    assertThat(scorer.statistics("", List.of("a")))
        .hasSameSizeAs(scorer.statistics(REFERENCE, List.of(REFERENCE, "b")));
    assertThreadSafe(
        REFERENCE.length(), i -> scorer.statistics(REFERENCE.substring(i), List.of(REFERENCE)));
  }

  private double merit(String hypothesis, String... references) {
    Scorer scorer = service().scorer(settings());
    double score = scorer.score(scorer.statistics(hypothesis, List.of(references)));
    return lowerIsBetter() ? -score : score;
  }
}
