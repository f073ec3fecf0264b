package org.coppice.forest.train;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import it.unimi.dsi.fastutil.HashCommon;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.coppice.api.Progress;
import org.coppice.api.learn.FeatureVector;
import org.coppice.api.learn.Forest;
import org.coppice.api.learn.ForestGenerator;
import org.coppice.api.model.FeatureSpace;
import org.coppice.api.model.Weights;
import org.coppice.core.concurrent.Workers;
import org.coppice.core.model.DerivationFeatures;
import org.coppice.forest.generate.KBestGenerator;
import org.coppice.forest.generate.NeighboursGenerator;
import org.coppice.forest.generate.PackedGenerator;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The three generators on a random corpus, against scoring from scratch and against enumeration.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ForestsTest {
  private static final int PAIRS = 40;
  private static final int ENUMERABLE = 1500;

  private final Toy toy;
  private final Workers workers = new Workers(1);
  private final TrainingExamples examples;

  ForestsTest(@TempDir Path folder) throws IOException {
    toy = Toy.random(150, folder);
    examples = toy.examples(toy.data(true, true), workers);
    examples.parse(toy.dense(), Toy.LOOSE, false, Progress.SILENT);
  }

  @AfterAll
  void stop() {
    workers.close();
  }

  static List<ForestGenerator> generators() {
    return List.of(new NeighboursGenerator(), new PackedGenerator(), new KBestGenerator());
  }

  static List<ForestGenerator> objectives() {
    ForestGenerator risk =
        (operators, decoder, settings) ->
            example ->
                new PackedGenerator()
                    .prepare(operators, decoder, settings)
                    .generate(example)
                    .underRisk();
    return Stream.concat(generators().stream(), Stream.of(risk)).toList();
  }

  /** Arbitrary weights for every feature, one of them nudged. */
  private record Noise(Weights start, long nudged, double by) implements Weights {
    @Override
    public double dense(int index) {
      return start.dense(index) + (index == nudged ? by : 0);
    }

    @Override
    public double sparse(long id) {
      return HashCommon.murmurHash3(id) % 100 / 200.0 + (id == nudged ? by : 0);
    }

    @Override
    public boolean hasSparse() {
      return true;
    }
  }

  private Forest forest(ForestGenerator generator, int pair, long nudged, double by) {
    return examples
        .generate(
            new int[] {pair},
            0,
            1,
            Toy.prepare(generator, Toy.ALL_OPERATORS),
            new Noise(toy.dense(), nudged, by))[0]
        .forest();
  }

  private Forest forest(ForestGenerator generator, int pair) {
    return forest(generator, pair, -1, 0);
  }

  @Test
  void incrementalScoresAreThoseThatTheDecoderGivesFromScratch() {
    DerivationFeatures scratch = new DerivationFeatures(toy.model());
    Weights weights = new Noise(toy.dense(), -1, 0);
    int checked = 0;
    for (int pair = 0; pair < PAIRS; pair++) {
      int[] source = toy.corpus().pair(pair).source();
      DoubleSummaryStatistics offsets =
          forest(new NeighboursGenerator(), pair).best(ENUMERABLE).stream()
              .mapToDouble(
                  found ->
                      found.score()
                          - DerivationFeatures.score(
                              scratch.of(found.derivation(), source, weights), weights))
              .summaryStatistics();
      assertThat(offsets.getMax()).as("pair %d", pair).isCloseTo(offsets.getMin(), within(1e-3));
      checked += (int) offsets.getCount();
    }
    assertThat(checked).isGreaterThan(10 * PAIRS);
  }

  @Test
  void theLikelihoodIsTheSameUnderRisk() {
    for (int pair = 0; pair < PAIRS; pair++) {
      Forest plain = forest(new PackedGenerator(), pair);
      assertThat(plain.underRisk().logLikelihood()).isCloseTo(-plain.loss(), within(1e-9));
    }
  }

  @Test
  void aNeighbourComesOnceAndIsAReferenceExactlyWhenItYieldsOne() {
    for (int pair = 0; pair < PAIRS; pair++) {
      int[] reference = toy.corpus().pair(pair).target();
      List<Forest.Candidate> all = forest(new NeighboursGenerator(), pair).best(ENUMERABLE);
      assertThat(all).extracting(Forest.Candidate::derivation).doesNotHaveDuplicates();
      assertThat(all)
          .allMatch(
              found -> found.isReference() == Arrays.equals(found.derivation().words(), reference));
    }
  }

  @ParameterizedTest
  @MethodSource("generators")
  void sumsAndMaximaAreThoseOfEnumeration(ForestGenerator generator) {
    int checked = 0;
    for (int pair = 0; pair < PAIRS; pair++) {
      Forest forest = forest(generator, pair);
      if (forest.size() > 1 && forest.size() < ENUMERABLE) {
        List<Forest.Candidate> all = forest.best(ENUMERABLE);
        List<Forest.Candidate> references =
            all.stream().filter(Forest.Candidate::isReference).toList();
        assertThat(all).hasSize((int) forest.size());
        assertThat(references).hasSize((int) forest.references());
        assertThat(forest.loss()).isCloseTo(Math.log(mass(all) / mass(references)), within(1e-9));
        assertThat(forest.contrast(0).lead())
            .isCloseTo(references.get(0).score() - all.get(0).score(), within(1e-9));
        checked++;
      }
    }
    assertThat(checked).isGreaterThan(5);
  }

  private static double mass(List<Forest.Candidate> derivations) {
    return derivations.stream().mapToDouble(found -> Math.exp(found.score())).sum();
  }

  @ParameterizedTest
  @MethodSource("objectives")
  void theGradientIsTheSlopeOfTheLoss(ForestGenerator generator) {
    double step = 1e-3;
    int checked = 0;
    for (int pair = 0; pair < 12; pair++) {
      Forest forest = forest(generator, pair);
      FeatureVector gradient = forest.gradient();
      for (int i = 0; i < gradient.size(); i += 3) {
        Forest above = forest(generator, pair, gradient.id(i), step);
        Forest below = forest(generator, pair, gradient.id(i), -step);
        // A nudge can tip a tie, and so lead the walk or the search to other derivations.
        if (above.size() == forest.size()
            && below.size() == forest.size()
            && Math.abs(above.loss() + below.loss() - 2 * forest.loss()) < 1e-4) {
          double tolerance = FeatureSpace.isSparse(gradient.id(i)) ? 0.01 : 0.1;
          assertThat(gradient.value(i))
              .as(toy.model().features().describe(gradient.id(i)))
              .isCloseTo((below.loss() - above.loss()) / (2 * step), within(tolerance));
          checked += Math.abs(gradient.value(i)) > 0.1 ? 1 : 0;
        }
      }
    }
    assertThat(checked).isGreaterThan(20);
  }

  @ParameterizedTest
  @MethodSource("generators")
  void aContrastsLeadIsItsWeightedDifference(ForestGenerator generator) {
    Weights weights = new Noise(toy.dense(), -1, 0);
    for (int pair = 0; pair < PAIRS; pair++) {
      Forest.Contrast contrast = forest(generator, pair).contrast(2);
      FeatureVector difference = contrast.difference();
      double lead = 0;
      for (int i = 0; i < difference.size(); i++) {
        long id = difference.id(i);
        lead +=
            difference.value(i)
                * (FeatureSpace.isSparse(id) ? weights.sparse(id) : weights.dense((int) id));
      }
      assertThat(contrast.lead())
          .isCloseTo(lead, within(1e-2))
          .isLessThanOrEqualTo(2 * contrast.cost() + 1e-9);
    }
  }
}
