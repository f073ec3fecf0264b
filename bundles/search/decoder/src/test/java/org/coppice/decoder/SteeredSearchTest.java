package org.coppice.decoder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.coppice.api.Settings;
import org.coppice.api.corpus.Links;
import org.coppice.api.decode.Hypothesis;
import org.coppice.api.decode.Query;
import org.coppice.api.model.Accumulator;
import org.coppice.api.model.Features;
import org.coppice.api.model.TranslationFeatures;
import org.coppice.api.rescore.PrefixFeatures;
import org.coppice.api.text.Vocabulary;
import org.coppice.core.model.DerivationFeatures;
import org.coppice.core.model.FeatureSet;
import org.junit.jupiter.api.Test;

class SteeredSearchTest {
  private static final int MAX_SPAN = 4;
  private static final Settings WHOLE_FOREST =
      Settings.NONE
          .with("beam", 1 << 22)
          .with("table-limit", 0)
          .with("unary-depth", 1)
          .with("max-span", MAX_SPAN);

  @Test
  void aWideBeamFindsWhatBruteForceFindsWhereTheChartAloneDoesNot() {
    int changed = 0;
    for (long seed = 0; seed < 30; seed++) {
      RandomSystem system = steered(seed);
      int[] words = system.sentence(1 + (int) seed % 4);
      DerivationFeatures features = new DerivationFeatures(system.model);
      double best =
          new AllDerivations(system.rules, words, MAX_SPAN)
              .sentences().stream()
                  .map(derivation -> features.of(derivation, words, system.weights))
                  .mapToDouble(values -> DerivationFeatures.score(values, system.weights))
                  .max()
                  .orElseThrow();

      assertThat(decode(system, words, WHOLE_FOREST.with("steer", 10_000), 1).get(0).score())
          .isCloseTo(best, within(1e-4));
      Settings chartAlone = WHOLE_FOREST.with("steer", 0).with("rescore", 1);
      changed += decode(system, words, chartAlone, 1).get(0).score() < best - 1e-3 ? 1 : 0;
    }
    assertThat(changed).isGreaterThan(5);
  }

  @Test
  void aNarrowBeamGivesDistinctWholeTranslationsAndNoneWorseThanTheCharts() {
    for (long seed = 0; seed < 30; seed++) {
      RandomSystem system = steered(seed);
      int[] words = system.sentence((int) seed);
      Settings chartAlone = Settings.NONE.with("steer", 0).with("rescore", 5);

      List<Hypothesis> found = decode(system, words, Settings.NONE.with("steer", 2), 5);

      assertThat(found).map(one -> Arrays.toString(one.words())).doesNotHaveDuplicates();
      assertThat(found).allMatch(one -> one.derivation().end() == words.length);
      assertThat(found.get(0).score())
          .isGreaterThanOrEqualTo(decode(system, words, chartAlone, 5).get(0).score());
    }
  }

  private static RandomSystem steered(long seed) {
    return new RandomSystem(seed, 3, List.of(new FeatureSet.Named("noise", new Noise())));
  }

  private static List<Hypothesis> decode(
      RandomSystem system, int[] words, Settings settings, int size) {
    return new ChartDecoder()
        .prepare(system.model, system.weights, settings)
        .decode(new Query(words, size, true, List.of()));
  }

  /** A pseudo-random value for each prefix, which no chart could know. */
  private static final class Noise implements Features, PrefixFeatures {
    @Override
    public List<String> denseNames() {
      return List.of("noise");
    }

    @Override
    public boolean readsTranslations() {
      return true;
    }

    @Override
    public TranslationFeatures forSentence(int[] sentence) {
      return this;
    }

    @Override
    public void add(int[] words, Links links, Accumulator values) {
      int[] ended = Arrays.copyOf(words, words.length + 1);
      ended[words.length] = Vocabulary.END;
      addLastWords(
          IntStream.rangeClosed(1, ended.length).mapToObj(n -> Arrays.copyOf(ended, n)).toList(),
          unused -> values);
    }

    @Override
    public void addLastWords(List<int[]> prefixes, IntFunction<Accumulator> values) {
      for (int i = 0; i < prefixes.size(); i++) {
        long seed = Arrays.hashCode(prefixes.get(i));
        values.apply(i).dense(0, new SplittableRandom(seed).nextDouble(-1.5, 1.5));
      }
    }

    @Override
    public double[] probabilities(int[] words) {
      throw new AssertionError("the search does not explain");
    }
  }
}
