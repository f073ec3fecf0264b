package org.coppice.grammar.ghkm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coppice.api.grammar.Rule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ForestBuilderTest {
  private static final int UNLIMITED = Integer.MAX_VALUE;

  /** A derivation's edges, and the source, tree and cuts that its rules put together. */
  private record Derived(int edge, List<Derived> children) {
    Stream<Integer> edges() {
      return Stream.concat(Stream.of(edge), children.stream().flatMap(Derived::edges));
    }

    void source(List<Rule> rules, IntArrayList words, Set<RandomPair.Cut> cuts, int[] nodeOfLabel) {
      int start = words.size();
      int gap = 0;
      for (int symbol : rules.get(edge).source()) {
        if (Rule.isGap(symbol)) {
          children.get(gap++).source(rules, words, cuts, nodeOfLabel);
        } else {
          words.add(symbol);
        }
      }
      cuts.add(new RandomPair.Cut(nodeOfLabel[rules.get(edge).label()], start, words.size()));
    }

    void tree(List<Rule> rules, IntArrayList codes) {
      Rule rule = rules.get(edge);
      int leaf = 0;
      for (int code : rule.tree()) {
        if (code != Rule.LEAF) {
          codes.add(code);
        } else if (Rule.isGap(rule.target()[leaf++])) {
          int gap = Rule.gapIndex(rule.target()[leaf - 1]);
          assertThat(rules.get(children.get(gap).edge).label()).isEqualTo(rule.gapLabels()[gap]);
          children.get(gap).tree(rules, codes);
        } else {
          codes.add(~rule.target()[leaf - 1]);
        }
      }
    }
  }

  private static List<Derived> unpack(DerivationForest forest, int node) {
    List<Derived> all = new ArrayList<>();
    for (int edge = 0; edge < forest.edges(); edge++) {
      if (forest.heads()[edge] != node) {
        continue;
      }
      List<List<Derived>> choices = List.of(List.of());
      for (int i = forest.tailStarts()[edge]; i < forest.tailStarts()[edge + 1]; i++) {
        List<Derived> fillers = unpack(forest, forest.tails()[i]);
        choices =
            choices.stream()
                .flatMap(
                    before ->
                        fillers.stream()
                            .map(next -> Stream.concat(before.stream(), Stream.of(next)).toList()))
                .toList();
      }
      for (List<Derived> children : choices) {
        all.add(new Derived(edge, children));
      }
    }
    return all;
  }

  private static IntArrayList codes(TargetTree tree, int[] words) {
    IntArrayList codes = new IntArrayList();
    for (int node = 0; node < tree.size(); node++) {
      codes.addAll(
          tree.isWord(node)
              ? IntList.of(~words[tree.position(node)])
              : IntList.of(tree.label(node), tree.children(node)));
    }
    return codes;
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, 1, 2, UNLIMITED})
  void theForestHoldsExactlyTheDerivationsOfTheDefinition(int maxSize) {
    Random random = new Random(maxSize);
    for (int round = 0; round < 120; round++) {
      RandomPair sample = new RandomPair(random);
      TargetTree tree = new TreeEncoder(Binarization.NONE, true, false).encode(sample.tree);
      int[] nodeOfLabel =
          IntStream.range(0, tree.size()).filter(node -> !tree.isWord(node)).toArray();
      Extraction found =
          ForestBuilder.extract(
              sample.pair, tree, new GhkmLimits(maxSize, UNLIMITED, 9, UNLIMITED));

      List<Set<RandomPair.Cut>> derivations = new ArrayList<>();
      for (Derived derived : unpack(found.forest(), found.forest().nodes() - 1)) {
        IntArrayList source = new IntArrayList();
        IntArrayList codes = new IntArrayList();
        Set<RandomPair.Cut> cuts = new HashSet<>();
        derived.source(found.rules(), source, cuts, nodeOfLabel);
        derived.tree(found.rules(), codes);
        // The words all differ, so this also says that each unaligned one is used once.
        assertThat(source.toIntArray()).isEqualTo(sample.pair.source());
        assertThat(codes.toIntArray()).isEqualTo(codes(tree, sample.pair.target()).toIntArray());
        derivations.add(cuts);
      }
      assertThat(Set.copyOf(derivations))
          .hasSameSizeAs(derivations)
          .isEqualTo(sample.derivations(maxSize));
    }
  }

  @Test
  void theEStepEqualsASumOverAllDerivations() {
    Random random = new Random(7);
    for (int round = 0; round < 150; round++) {
      RandomPair sample = new RandomPair(random);
      TargetTree tree = new TreeEncoder(Binarization.HEAD, true, false).encode(sample.tree);
      GhkmLimits limits =
          new GhkmLimits(3, 1 + random.nextInt(30), random.nextInt(3), 2 + random.nextInt(2));
      DerivationForest forest = ForestBuilder.extract(sample.pair, tree, limits).forest();
      double[] weights = random.doubles(forest.edges(), -3, 1).toArray();
      double[] sums = new double[forest.edges()];
      double total = 0;
      for (Derived derived : unpack(forest, forest.nodes() - 1)) {
        double weight = Math.exp(derived.edges().mapToDouble(edge -> weights[edge]).sum());
        derived.edges().forEach(edge -> sums[edge] += weight);
        total += weight;
      }
      int[] rules = IntStream.range(0, forest.edges()).toArray();
      double[] counts = new double[rules.length];
      assertThat(ExpectationMaximization.expect(forest, rules, weights, counts))
          .isCloseTo(Math.log(total), within(1e-9));
      for (int edge = 0; edge < sums.length; edge++) {
        assertThat(counts[edge]).isPositive().isCloseTo(sums[edge] / total, within(1e-9));
      }
    }
  }
}
