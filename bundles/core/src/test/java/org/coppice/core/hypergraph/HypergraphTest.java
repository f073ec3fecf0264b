package org.coppice.core.hypergraph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** Each algorithm against a list of all the derivations of a random hypergraph. */
@ParameterizedClass
@ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
class HypergraphTest {
  private static final int NODES = 4;
  private static final int EDGES = 3 * NODES;

  /** The edges of different heads are interleaved. */
  private final int[] heads = IntStream.range(0, EDGES).map(edge -> edge % NODES).toArray();

  private final int[][] tails = new int[EDGES][];
  private final double[] weights;
  private final double[] costs;
  private final Hypergraph graph;

  HypergraphTest(int seed) {
    Random random = new Random(seed);
    int[] starts = new int[EDGES + 1];
    for (int edge = 0; edge < EDGES; edge++) {
      tails[edge] =
          heads[edge] == 0 ? new int[0] : random.ints(random.nextInt(3), 0, heads[edge]).toArray();
      starts[edge + 1] = starts[edge] + tails[edge].length;
    }
    weights = random.doubles(EDGES, -2, 1).toArray();
    weights[random.nextInt(EDGES)] = Double.NEGATIVE_INFINITY;
    costs = random.doubles(EDGES).toArray();
    graph =
        new Hypergraph(
            NODES, heads, starts, Stream.of(tails).flatMapToInt(IntStream::of).toArray());
  }

  /** Each derivation as its edges. */
  private List<List<Integer>> derivations(int node) {
    List<List<Integer>> all = new ArrayList<>();
    for (int edge = node; edge < EDGES; edge += NODES) {
      List<List<Integer>> partial =
          Double.isFinite(weights[edge]) ? List.of(List.of(edge)) : List.of();
      for (int tail : tails[edge]) {
        List<List<Integer>> below = derivations(tail);
        partial =
            partial.stream()
                .flatMap(
                    left ->
                        below.stream()
                            .map(right -> Stream.concat(left.stream(), right.stream()).toList()))
                .toList();
      }
      all.addAll(partial);
    }
    return all;
  }

  private static double sum(List<Integer> edges, double[] values) {
    return edges.stream().mapToDouble(edge -> values[edge]).sum();
  }

  @Test
  void sumsAndExpectationsAreThoseOfAllDerivations() {
    List<List<Integer>> all = derivations(NODES - 1);
    double total = all.stream().mapToDouble(edges -> Math.exp(sum(edges, weights))).sum();
    double[] posteriors = new double[EDGES];
    double risk = 0;
    for (List<Integer> edges : all) {
      double probability = Math.exp(sum(edges, weights)) / total;
      edges.forEach(edge -> posteriors[edge] += probability);
      risk += probability * sum(edges, costs);
    }

    InsideOutside pass = InsideOutside.sum(graph, weights);

    assertThat(graph.derivations(weights)).isEqualTo(all.size());
    assertThat(pass.score()).isCloseTo(Math.log(total), within(1e-9));
    assertThat(pass.posteriors()).containsExactly(posteriors, within(1e-9));
    assertThat(pass.expectedCost(costs)).isCloseTo(risk, within(1e-9));
  }

  @Test
  void theGradientOfTheRiskIsThatOfFiniteDifferences() {
    InsideOutside.Risk risk = InsideOutside.sum(graph, weights).risk(costs);

    for (int edge = 0; edge < EDGES; edge++) {
      double[] moved = weights.clone();
      moved[edge] += 1e-7;
      double rise = InsideOutside.sum(graph, moved).expectedCost(costs) - risk.expectedCost();
      assertThat(risk.gradient()[edge]).isCloseTo(rise / 1e-7, within(1e-5));
    }
  }

  @Test
  void viterbiFindsTheBestDerivationUnderAMargin() {
    List<Integer> best =
        derivations(NODES - 1).stream()
            .max(Comparator.comparingDouble(edges -> sum(edges, weights) + 2 * sum(edges, costs)))
            .orElseThrow();
    double[] uses = new double[EDGES];
    best.forEach(edge -> uses[edge]++);

    InsideOutside pass = InsideOutside.viterbi(graph, weights, costs, 2);

    assertThat(pass.score()).isCloseTo(sum(best, weights) + 2 * sum(best, costs), within(1e-9));
    assertThat(pass.posteriors()).containsExactly(uses);
  }

  @Test
  void theKBestAreTheTopOfTheSortedList() {
    double[] top =
        derivations(NODES - 1).stream()
            .mapToDouble(edges -> -sum(edges, weights))
            .sorted()
            .limit(7)
            .toArray();

    List<KBestDerivations.Tree> best = KBestDerivations.of(graph, weights, top.length);

    assertThat(best.stream().mapToDouble(KBestDerivations.Tree::score).toArray())
        .containsExactly(Arrays.stream(top).map(score -> -score).toArray(), within(1e-9));
  }
}
