package org.coppice.decoder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.coppice.api.Settings;
import org.coppice.api.corpus.Links;
import org.coppice.api.decode.Derivation;
import org.coppice.api.decode.Hypothesis;
import org.coppice.api.decode.Query;
import org.coppice.api.decode.Search;
import org.coppice.api.decode.SpanOption;
import org.coppice.api.grammar.Rule;
import org.coppice.api.model.Weights;
import org.coppice.core.concurrent.Workers;
import org.coppice.core.model.DerivationFeatures;
import org.coppice.core.model.WeightVector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ChartDecoderTest {
  private static final int MAX_SPAN = 4;
  private static final Settings EXHAUSTIVE =
      Settings.NONE
          .with("beam", 1 << 22)
          .with("table-limit", 0)
          .with("unary-depth", 1)
          .with("max-span", MAX_SPAN);

  static LongStream seeds() {
    return LongStream.range(0, 30);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void withoutPruningTheKBestListsAreThoseOfBruteForce(long seed) {
    RandomSystem system = new RandomSystem(seed);
    int[] words = system.sentence();
    DerivationFeatures features = new DerivationFeatures(system.model);
    List<Double> scores = new ArrayList<>();
    Map<String, Double> byYield = new HashMap<>();
    for (Derivation derivation : new AllDerivations(system.rules, words, MAX_SPAN).sentences()) {
      double score =
          DerivationFeatures.score(features.of(derivation, words, system.weights), system.weights);
      scores.add(score);
      byYield.merge(Arrays.toString(derivation.words()), score, Math::max);
    }
    Search search = search(system, EXHAUSTIVE);

    assertScores(search.decode(new Query(words, 50, false, List.of())), scores);
    assertScores(search.decode(new Query(words, 50, true, List.of())), byYield.values());
  }

  private static void assertScores(List<Hypothesis> found, Collection<Double> all) {
    double[] expected =
        all.stream().sorted(Comparator.reverseOrder()).limit(50).mapToDouble(d -> d).toArray();
    assertThat(found.stream().mapToDouble(Hypothesis::score).toArray())
        .containsExactly(expected, within(1e-4));
  }

  /** Bigrams and context aside, the coarse pass is exact, and all that it keeps is the best. */
  @ParameterizedTest
  @MethodSource("seeds")
  void whenTheCoarsePassSeesEveryFeatureABeamOfOneFindsTheBest(long seed) {
    RandomSystem system = new RandomSystem(seed, 1);
    List<String> names = system.model.features().denseNames();
    Weights local =
        WeightVector.of(
            IntStream.range(0, names.size())
                .mapToDouble(
                    i -> names.get(i).matches("lm2?|positions") ? 0 : system.weights.dense(i))
                .toArray());
    Settings flat = Settings.NONE.with("unary-depth", 0).with("taper", 0);
    Search exact = new ChartDecoder().prepare(system.model, local, flat.with("beam", 1));
    Search steep =
        new ChartDecoder().prepare(system.model, local, flat.with("beam", 1).with("taper", 100));

    for (int length = 1; length < 40; length += 6) {
      Query query = Query.best(system.sentence(length));
      assertThat(steep.decode(query).get(0).score())
          .isCloseTo(exact.decode(query).get(0).score(), within(1e-3));
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void noTaperLeavesAWordOut(long seed) {
    RandomSystem system = new RandomSystem(seed, 1);
    Search search = search(system, Settings.NONE.with("beam", 1 + seed % 4).with("taper", seed));

    for (int length = 1; length < 40; length += 6) {
      Derivation found = search.decode(Query.best(system.sentence(length))).get(0).derivation();
      assertThat(coveredByTable(found)).isEqualTo(length);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e38, -1e38, Double.NaN})
  void weightsThatMakeEveryScoreAlikeStillTranslateEveryWord(double weight) {
    RandomSystem system = new RandomSystem(3, 1);
    double[] dense = new double[system.model.features().denseNames().size()];
    Arrays.fill(dense, weight);
    Search search =
        new ChartDecoder()
            .prepare(system.model, WeightVector.of(dense), Settings.NONE.with("beam", 2));

    assertThat(coveredByTable(search.decode(Query.best(system.sentence(25))).get(0).derivation()))
        .isEqualTo(25);
  }

  @Test
  void aPackedRuleKeepsEveryPart() {
    Rule rule =
        new Rule(
            Rule.Kind.ADDED,
            2,
            new int[] {7, Rule.GAP, 8},
            new int[] {Rule.gap(0), 9},
            new int[] {1},
            Links.of(Links.pack(0, 1), Links.pack(2, 1)),
            new float[] {-1.5f, 2},
            new Rule.Counts(0.5f, 3, 4, 6),
            new int[] {2, 2, Rule.LEAF, Rule.LEAF});
    IntArrayList packed = IntArrayList.of(0, 0);
    PackedRule.write(rule, packed);

    Rule read = PackedRule.read(packed.toIntArray(), 2, rule.source(), rule.gapLabels(), 2);

    assertThat(read).usingRecursiveComparison().ignoringAllOverriddenEquals().isEqualTo(rule);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aForcedSpanComesOutOnceAndNoRuleTouchesItsWords(long seed) {
    RandomSystem system = new RandomSystem(seed);
    int[] words = {3, 4, 5, 3, 3, 4, 5, 4};
    int term = 77;
    List<SpanOption> options =
        List.of(
            new SpanOption(1, 7, new int[] {term}, true),
            new SpanOption(0, 2, new int[] {term}, false));

    for (Hypothesis hypothesis :
        search(system, Settings.NONE.with("max-span", 3 + seed % 6))
            .decode(new Query(words, 5, true, options))) {
      assertThat(hypothesis.words()).containsOnlyOnce(term);
      assertThat(coveredByTable(hypothesis.derivation())).isEqualTo(2);
    }
  }

  private static int coveredByTable(Derivation node) {
    Rule rule = node.rule();
    int own = rule.kind() == Rule.Kind.SUPPLIED ? 0 : rule.source().length - rule.arity();
    return own + node.children().stream().mapToInt(ChartDecoderTest::coveredByTable).sum();
  }

  @Test
  void threadsThatShareASearchGetWhatOneThreadGets() {
    RandomSystem system = new RandomSystem(5);
    List<int[]> sentences = Stream.generate(system::sentence).limit(400).toList();
    Settings narrow = Settings.NONE.with("beam", 4);
    Search alone = search(system, narrow);
    Search shared = search(system, narrow);

    try (Workers one = new Workers(1);
        Workers four = new Workers(4)) {
      assertThat(
              four.map(400, i -> shared.decode(Query.best(sentences.get(i))).get(0).derivation()))
          .isEqualTo(
              one.map(400, i -> alone.decode(Query.best(sentences.get(i))).get(0).derivation()));
    }
  }

  @Test
  void anEmptySentenceHasOneEmptyTranslation() {
    assertThat(
            search(new RandomSystem(1), Settings.NONE)
                .decode(new Query(new int[0], 5, false, List.of())))
        .singleElement()
        .satisfies(hypothesis -> assertThat(hypothesis.words()).isEmpty());
  }

  @Test
  void aBeamOfOneStillPassesUnknownWordsThrough() {
    int[] words = {90, 91, 92};
    Search search = search(new RandomSystem(1), Settings.NONE.with("beam", 1));

    assertThat(search.decode(Query.best(words)).get(0).words()).contains(words);
  }

  @Test
  void overlappingForcedSpansAreRefused() {
    List<SpanOption> options =
        List.of(
            new SpanOption(0, 2, new int[] {3}, true), new SpanOption(1, 3, new int[] {3}, true));
    Search search = search(new RandomSystem(1), Settings.NONE);

    assertThatThrownBy(() -> search.decode(new Query(new int[] {3, 4, 5}, 1, false, options)))
        .hasMessageContaining("0..2 and 1..3");
  }

  @Test
  void aFullCacheStartsAfresh() {
    RuleCache cache = new RuleCache(100);
    Prefix first = cache.root(60);

    assertThat(cache.root(40)).isSameAs(first);
    assertThat(cache.root(1)).isNotSameAs(first);
  }

  private static Search search(RandomSystem system, Settings settings) {
    return new ChartDecoder().prepare(system.model, system.weights, settings);
  }
}
