package org.coppice.core.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import it.unimi.dsi.fastutil.longs.Long2FloatOpenHashMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coppice.api.corpus.Links;
import org.coppice.api.decode.Derivation;
import org.coppice.api.grammar.Rule;
import org.coppice.api.model.Accumulator;
import org.coppice.api.model.Edge;
import org.coppice.api.model.FeatureSpace;
import org.coppice.api.model.Features;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the evaluator keeps and adds up for single words, against each edge's plain extraction. */
class WordScoresTest {
  private static final int KEYS = 50;

  private static final class Words implements Features {
    @Override
    public boolean isSparse() {
      return true;
    }

    @Override
    public boolean readsWords() {
      return true;
    }

    @Override
    public void link(int[] sentence, int position, int target, Accumulator values) {
      values.sparse((7 * sentence[position] + target) % KEYS, 1);
    }

    @Override
    public void targetWord(int[] sentence, int position, int target, Accumulator values) {
      values.sparse((sentence[0] + 3 * position + target) % KEYS, 0.5);
    }

    @Override
    public void droppedWord(int[] sentence, int position, Accumulator values) {
      // More than are looked up at once.
      for (int i = 0; i < 70; i++) {
        values.sparse((sentence[position] + i) % KEYS, 2);
      }
    }
  }

  private final FeatureSet space =
      new FeatureSet(List.of("lm"), List.of(new FeatureSet.Named("words", new Words())));

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void keptScoresFollowTheSentenceAndTheWeights(long seed) {
    Random random = new Random(seed);
    FeatureSpace.Evaluator evaluator = space.evaluator();
    List<int[]> sentences = List.of(sentence(random), sentence(random));
    List<WeightVector> sets = List.of(weights(random), weights(random));
    for (int round = 0; round < 20; round++) {
      WeightVector weights = sets.get(random.nextInt(2));
      for (Edge edge : edges(sentences.get(random.nextInt(2)), random)) {
        double[] total = {0};
        space.evaluator().extract(edge, 1, (id, value) -> total[0] += weights.sparse(id) * value);
        double[] dense = new double[2];

        evaluator.addDense(edge, weights, dense);

        assertThat(dense).containsExactly(new double[] {0, total[0]}, within(1e-9));
        assertThat(evaluator.scoreContext(edge, weights))
            .isCloseTo(weights.dense(1) * total[0], within(1e-9));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void aSumOfEdgesHasTheFeaturesOfItsTerms(long seed) {
    Random random = new Random(seed);
    List<Edge> edges = edges(sentence(random), random);
    Map<Long, Double> apart = new HashMap<>();
    Map<Long, Double> together = new HashMap<>();

    for (Edge edge : edges) {
      space.evaluator().extract(edge, amount(edge), (id, v) -> apart.merge(id, v, Double::sum));
    }
    space
        .evaluator()
        .extractSum(
            edges, WordScoresTest::amount, 0, (id, v) -> together.merge(id, v, Double::sum));

    apart.values().removeIf(value -> value == 0);
    together.values().removeIf(value -> value == 0);
    assertThat(together).isNotEmpty().isEqualTo(apart);
  }

  @Test
  void amountsBelowTheGrainAreRightOnAverage() {
    Random random = new Random(1);
    List<Edge> edges = edges(sentence(random), random);
    FeatureSpace.Evaluator evaluator = space.evaluator();
    double[] exact = new double[2];
    double[] sampled = new double[2];

    for (int trial = 0; trial < 5000; trial++) {
      double amount = 1e-3 * random.nextDouble();
      evaluator.extractSum(edges, edge -> amount, 0, (id, value) -> tally(value, exact));
      evaluator.extractSum(edges, edge -> amount, 0.05, (id, value) -> tally(value, sampled));
    }

    assertThat(sampled[0]).isCloseTo(exact[0], withinPercentage(10));
    assertThat(sampled[1]).as("the values given").isLessThan(exact[1] / 5);
  }

  private static void tally(double value, double[] sumAndCount) {
    sumAndCount[0] += value;
    sumAndCount[1]++;
  }

  private static double amount(Edge edge) {
    return edge.rule().target()[0] - 4;
  }

  private static int[] sentence(Random random) {
    return random.ints(5, 3, 40).toArray();
  }

  private static WeightVector weights(Random random) {
    Long2FloatOpenHashMap sparse = new Long2FloatOpenHashMap();
    IntStream.range(0, KEYS)
        .forEach(key -> sparse.put(1L << Accumulator.KEY_BITS | key, random.nextFloat()));
    return new WeightVector(new double[] {1, random.nextDouble()}, sparse);
  }

  /** Phrases of two source and three target words, with up to three links. */
  private static List<Edge> edges(int[] sentence, Random random) {
    return Stream.generate(
            () -> {
              int start = random.nextInt(sentence.length - 1);
              int[] links =
                  random.ints(random.nextInt(4), 0, 6).map(i -> Links.pack(i / 3, i % 3)).toArray();
              Rule rule =
                  Rule.unscored(
                      Rule.Kind.EXTRACTED,
                      new int[] {sentence[start], sentence[start + 1]},
                      random.ints(3, 3, 7).toArray(),
                      Links.of(links));
              return new Derivation(rule, start, start + 2, List.of()).edge(sentence);
            })
        .limit(30)
        .toList();
  }
}
