package org.coppice.tuner.mert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.coppice.api.Progress;
import org.coppice.api.Settings;
import org.coppice.api.Work;
import org.coppice.api.tune.Tuner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TunersTest {
  private static final double[] BAD_START = {0.1, 0.5, -0.2, 1};
  private static final Settings SHORT_LISTS = Settings.NONE.with("nbest", 10);

  private final ToyTask toy = new ToyTask(1, 60);
  @TempDir Path scratch;

  static List<Tuner> tuners() {
    return List.of(new MertTuner(), new MiraTuner(), new RiskTuner());
  }

  @ParameterizedTest
  @MethodSource("tuners")
  void tuningMatchesTheWeightsThatMadeTheDataAndLeavesFixedOnesAlone(Tuner tuner) {
    double[] weights =
        tuner.tune(toy.task(BAD_START), SHORT_LISTS, new Work(1, 1, scratch, Progress.SILENT));

    assertThat(toy.bleu(BAD_START)).isLessThan(60);
    assertThat(toy.bleu(weights)).isGreaterThan(toy.bleu(-1, 0, 0.1, 0) - 1.5);
    assertThat(weights[3]).isEqualTo(1);
  }

  @ParameterizedTest
  @MethodSource("tuners")
  void theNumberOfThreadsChangesNothing(Tuner tuner) {
    assertThat(
            tuner.tune(toy.task(BAD_START), SHORT_LISTS, new Work(3, 7, scratch, Progress.SILENT)))
        .containsExactly(
            tuner.tune(toy.task(BAD_START), SHORT_LISTS, new Work(1, 7, scratch, Progress.SILENT)));
  }

  @ParameterizedTest
  @MethodSource("tuners")
  void theSettingOnlyHoldsTheOtherWeightsStill(Tuner tuner) {
    Work work = new Work(1, 1, scratch, Progress.SILENT);

    double[] weights = tuner.tune(toy.task(BAD_START), SHORT_LISTS.with("only", "err"), work);

    assertThat(weights[0]).isNegative();
    assertThat(weights).endsWith(0.5, -0.2, 1);
    assertThatThrownBy(() -> tuner.tune(toy.task(BAD_START), SHORT_LISTS.with("only", "lm"), work))
        .hasMessageContaining("errors, noise");
  }

  @Test
  void listsThatAreAllTooShortLengthenTheOutputByABoundedStep() {
    toy.lists.replaceAll(list -> list.stream().filter(h -> h.words().length < 12).toList());

    double[] fitted = LengthFit.fit(toy.pool(), new double[] {-1, 0, -5, 0});

    assertThat(fitted[2]).isStrictlyBetween(-5.0, -4.0);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, Double.NaN, Double.POSITIVE_INFINITY})
  void degenerateWeightsAreReportedAndTheLastGoodOnesKept(double bad) {
    List<String> warnings = new ArrayList<>();
    Progress progress =
        new Progress() {
          @Override
          public void warn(String message) {
            warnings.add(message);
          }
        };
    var rounds =
        new TuningRounds(
            toy.task(BAD_START),
            new TuningRounds.Schedule(5, 10, 3),
            new Goal(1),
            new Work(1, 1, scratch, progress));

    assertThat(rounds.run((pool, start, seed, workers) -> new double[] {bad, bad, bad, 1}))
        .containsExactly(BAD_START);
    assertThat(warnings).singleElement().asString().contains("last good weights");
  }
}
