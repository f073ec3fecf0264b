package org.coppice.core.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.coppice.api.corpus.Links;
import org.coppice.api.decode.Derivation;
import org.coppice.api.grammar.Rule;
import org.coppice.api.model.Accumulator;
import org.coppice.api.model.Edge;
import org.coppice.api.model.FeatureSpace;
import org.coppice.api.model.Weights;
import org.coppice.core.features.OrderEvaluator;
import org.coppice.core.features.OrderFeatures;
import org.junit.jupiter.api.Test;

/** Random derivations, against a plain sum over the pairs of words that their yields swap. */
class SwapScoresTest {
  private static final int FIRST = 100;
  private static final double TOTAL = 1.5;
  private static final double EACH_SWAP = -0.25;

  private static final class Pairs implements OrderFeatures {
    @Override
    public List<String> denseNames() {
      return List.of("swaps");
    }

    @Override
    public boolean isSparse() {
      return true;
    }

    @Override
    public void swap(int[] sentence, int left, int right, Accumulator values) {
      values.dense(0, 1);
      values.sparse(sentence[left] * 1000L + sentence[right], 1);
    }
  }

  private record Noise() implements Weights {
    @Override
    public double dense(int index) {
      return index == 0 ? EACH_SWAP : TOTAL;
    }

    @Override
    public double sparse(long id) {
      return HashCommon.murmurHash3(id & FeatureSet.KEY_MASK) % 100 / 50.0;
    }

    @Override
    public boolean hasSparse() {
      return true;
    }
  }

  private final FeatureSet features =
      new FeatureSet(List.of(), List.of(new FeatureSet.Named("pairs", new Pairs())));
  private final Weights weights = new Noise();
  private final Random random = new Random(1);

  @Test
  void anOrderScoresAlikeHoweverRulesCutItUp() {
    FeatureSpace.Evaluator evaluator = features.evaluator();
    for (int trial = 0; trial < 100; trial++) {
      int[] sentence = IntStream.range(FIRST, FIRST + 2 + random.nextInt(30)).toArray();
      Derivation tree = tree(sentence, 0, sentence.length);
      double score = 0;
      double[] dense = new double[2];
      double[] extracted = new double[1];
      for (Edge edge : edges(tree, sentence)) {
        score += evaluator.scoreContext(edge, weights);
        evaluator.addDense(edge, weights, dense);
        evaluator.extract(
            edge,
            2,
            (id, value) ->
                extracted[0] +=
                    value * (FeatureSpace.isSparse(id) ? TOTAL * weights.sparse(id) : EACH_SWAP));
      }
      double expected = overPairs(tree.words());
      assertThat(score).isCloseTo(expected, within(1e-9));
      assertThat(DerivationFeatures.score(dense, weights)).isCloseTo(expected, within(1e-9));
      assertThat(extracted[0]).isCloseTo(2 * expected, within(1e-9));
    }
  }

  @Test
  void aWordWithoutALinkMovesWithTheSymbolBeforeIt() {
    int[] sentence = {FIRST, FIRST + 1, FIRST + 2};
    Rule rule =
        Rule.unscored(
            Rule.Kind.EXTRACTED,
            sentence,
            new int[] {FIRST + 2, FIRST},
            Links.of(Links.pack(0, 1), Links.pack(2, 0)));
    Edge edge = new Derivation(rule, 0, 3, List.of()).edge(sentence);
    OrderEvaluator evaluator = (OrderEvaluator) features.evaluator();
    assertThat(evaluator.scoreContext(edge, weights))
        .isCloseTo(overPairs(new int[] {FIRST + 2, FIRST, FIRST + 1}), within(1e-9));
    assertThat(evaluator.withoutOrder().scoreContext(edge, weights)).isZero();
  }

  /** Each word is its own translation, and its id tells where it stood. */
  private double overPairs(int[] words) {
    double sum = 0;
    for (int first = 0; first < words.length; first++) {
      for (int second = first + 1; second < words.length; second++) {
        int distance = words[first] - words[second];
        if (distance > 0 && distance <= OrderFeatures.REACH) {
          double odds = weights.sparse(words[second] * 1000L + words[first]);
          sum += 0.25 / distance * (TOTAL * odds + EACH_SWAP);
        }
      }
    }
    return sum;
  }

  /** A rule of words and gaps in a random order, over random trees. */
  private Derivation tree(int[] sentence, int start, int end) {
    List<Derivation> children = new ArrayList<>();
    List<Integer> source = new ArrayList<>();
    for (int at = start; at < end; ) {
      int length = random.nextInt(end - at + (at == start ? 0 : 1));
      source.add(length == 0 ? sentence[at] : Rule.GAP);
      if (length > 0) {
        children.add(tree(sentence, at, at + length));
      }
      at += Math.max(1, length);
    }
    List<Integer> places = new ArrayList<>(IntStream.range(0, source.size()).boxed().toList());
    Collections.shuffle(places, random);
    int[] target = new int[source.size()];
    IntStream.Builder links = IntStream.builder();
    for (int symbol = 0, gap = 0; symbol < target.length; symbol++) {
      boolean isGap = Rule.isGap(source.get(symbol));
      target[places.get(symbol)] = isGap ? Rule.gap(gap++) : source.get(symbol);
      if (!isGap) {
        links.add(Links.pack(symbol, places.get(symbol)));
      }
    }
    int[] side = source.stream().mapToInt(Integer::intValue).toArray();
    Rule rule = Rule.unscored(Rule.Kind.EXTRACTED, side, target, Links.of(links.build().toArray()));
    return new Derivation(rule, start, end, children);
  }

  private static List<Edge> edges(Derivation tree, int[] sentence) {
    List<Edge> edges = new ArrayList<>(List.of(tree.edge(sentence)));
    tree.children().forEach(child -> edges.addAll(edges(child, sentence)));
    return edges;
  }
}
