package org.coppice.tuner.mert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.coppice.api.Progress;
import org.coppice.api.Settings;
import org.coppice.api.Work;
import org.coppice.api.decode.Derivation;
import org.coppice.api.decode.Hypothesis;
import org.coppice.api.tune.Tuner;
import org.coppice.api.tune.TuningTask;
import org.coppice.core.bleu.Bleu;
import org.coppice.core.concurrent.Workers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TunersTest {
  private static final double[] BAD_START = {0.1, 0.5, -0.2, 1};
  private static final Settings SHORT_LISTS =
      Settings.NONE.with("nbest", 10).with("rounds", 8).with("caution", 0.1);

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

  @Test
  void aStepThatWouldWriteReamsStopsWhereTheLengthIsRight() {
    // This decoder writes ten words for each unit of the third weight. The references have twelve.
    TuningTask task = writing(weights -> 10 * weights[2]);
    List<int[]> tooShort = Collections.nCopies(60, new int[6]);
    double[] from = {0, 0, 0.6, 1};

    try (Workers workers = new Workers(1)) {
      LengthGuard guard = new LengthGuard(task, workers);

      assertThat(guard.check(toy.pool(), from, new double[] {0, 0, 4, 1}, tooShort, 0.5)[2])
          .isBetween(1.2, 1.3);
      assertThat(guard.check(toy.pool(), from, new double[] {0, 0, 0.9, 1}, tooShort, 0.5)[2])
          .isEqualTo(0.9);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.7, 1, 1.2})
  void theWordCountsWeightMakesGoodTheLengthThatThePoolPromised(double surprise) {
    double[] to = {-1, 0, 0.1, 1};
    double promised = 1000 * Bleu.lengthRatio(toy.statistics(to));
    ToDoubleFunction<double[]> length = weights -> promised * (surprise + 5 * (weights[2] - to[2]));
    TuningTask task = writing(length);

    try (Workers workers = new Workers(1)) {
      double[] checked =
          new LengthGuard(task, workers)
              .check(toy.pool(), BAD_START, to, Collections.nCopies(60, new int[1000]), 1);

      assertThat(length.applyAsDouble(checked) / promised).isBetween(0.985, 1.015);
      assertThat(checked).startsWith(-1, 0).endsWith(1);
    }
  }

  @Test
  void tuningGoesOnWhileItClimbsBackFromABadStep() {
    double[] start = {-1, 1, 0.1, 1};
    List<double[]> path =
        List.of(
            new double[] {-1, 30, 0.1, 1},
            new double[] {-1, -3, 0.1, 1},
            new double[] {-1, -1, 0.1, 1},
            new double[] {-1, 0.3, 0.1, 1});
    assertThat(toy.bleu(path.get(2))).isLessThan(toy.bleu(start));
    Iterator<double[]> steps = path.iterator();
    double[] weights =
        new TuningRounds(
                toy.task(start),
                new TuningRounds.Schedule(3, 5, 2, 2),
                new TuningObjective(1, "noise"),
                new Work(1, 1, scratch, Progress.SILENT))
            .run((pool, from, seed, workers) -> steps.next());
    assertThat(weights).containsExactly(path.get(3), within(0.05));
  }

  /** A task whose decoder writes so many words for every sentence. */
  private TuningTask writing(ToDoubleFunction<double[]> length) {
    TuningTask base = toy.task(BAD_START);
    Derivation any = toy.lists.get(0).get(0).derivation();
    return new TuningTask(
        base.features(),
        base.dev(),
        BAD_START,
        weights ->
            query ->
                List.of(
                    new Hypothesis(new int[(int) length.applyAsDouble(weights)], 0, weights, any)));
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
            new TuningObjective(1),
            new Work(1, 1, scratch, progress));

    assertThat(rounds.run((pool, start, seed, workers) -> new double[] {bad, bad, bad, 1}))
        .containsExactly(BAD_START);
    assertThat(warnings).singleElement().asString().contains("last good weights");
  }
}
