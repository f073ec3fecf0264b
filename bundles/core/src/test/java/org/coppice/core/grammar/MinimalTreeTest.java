package org.coppice.core.grammar;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.coppice.api.corpus.AlignedPair;
import org.coppice.api.corpus.Links;
import org.coppice.api.grammar.Rule;
import org.junit.jupiter.api.Test;

class MinimalTreeTest {
  @Test
  void thePermutation3142IsOneNodeWithFourChildren() {
    MinimalTree tree = MinimalTree.of(permutation(2, 0, 3, 1));
    assertThat(tree.children()).hasSize(4).allMatch(child -> child.children().isEmpty());
  }

  @Test
  void aMonotoneRunBranchesLeft() {
    assertThat(MinimalTree.of(permutation(0, 1, 2)).gaps())
        .containsExactly(new Bispan(0, 2, 0, 2), new Bispan(2, 3, 2, 3));
  }

  @Test
  void theRootTakesUnlinkedWordsAtTheEdges() {
    Bispans bispans =
        new Bispans(
            new AlignedPair(
                new int[] {3, 4, 5},
                new int[] {6, 7, 8},
                Links.of(Links.pack(1, 1), Links.pack(2, 0))));
    MinimalTree root = MinimalTree.of(bispans);
    Rule rule = bispans.rule(Rule.Kind.ADDED, root.span(), root.gaps());
    assertThat(rule.source()).containsExactly(3, Rule.GAP, Rule.GAP);
    assertThat(rule.target()).containsExactly(Rule.gap(1), Rule.gap(0), 8);
  }

  @Test
  void theNodesAreTheTightPairsThatNoneOverlapsFromTheLeft() {
    Random random = new Random(1);
    for (int i = 0; i < 5000; i++) {
      AlignedPair pair = randomPair(random);
      List<Bispan> tight = tightByDefinition(pair);
      List<Bispan> expected = new ArrayList<>(tight);
      expected.removeIf(b -> tight.stream().anyMatch(a -> overlapsFromLeft(a, b)));
      expected.removeIf(top -> tight.stream().allMatch(top::contains));
      expected.add(Bispan.whole(pair));

      Bispans bispans = new Bispans(pair);
      List<MinimalTree> nodes = MinimalTree.of(bispans).nodes();
      assertThat(nodes.stream().map(MinimalTree::span))
          .as("%s", pair.links())
          .containsExactlyInAnyOrderElementsOf(expected);
      assertThat(nodes).allMatch(node -> node.gaps().stream().allMatch(node.span()::contains));
      assertThat(tight).allMatch(b -> b.equals(bispans.tight(b.sourceStart(), b.sourceEnd())));
    }
  }

  private static boolean overlapsFromLeft(Bispan a, Bispan b) {
    return a.sourceStart() < b.sourceStart()
        && b.sourceStart() < a.sourceEnd()
        && a.sourceEnd() < b.sourceEnd();
  }

  private static List<Bispan> tightByDefinition(AlignedPair pair) {
    List<Bispan> tight = new ArrayList<>();
    for (int i = 0; i < pair.source().length; i++) {
      for (int j = i; j < pair.source().length; j++) {
        for (int u = 0; u < pair.target().length; u++) {
          for (int v = u; v < pair.target().length; v++) {
            if (isTight(pair.links(), i, j, u, v)) {
              tight.add(new Bispan(i, j + 1, u, v + 1));
            }
          }
        }
      }
    }
    return tight;
  }

  private static boolean isTight(Links links, int i, int j, int u, int v) {
    int edges = 0;
    for (int link = 0; link < links.size(); link++) {
      int s = links.source(link);
      int t = links.target(link);
      if ((i <= s && s <= j) != (u <= t && t <= v)) {
        return false;
      }
      edges |= (s == i ? 1 : 0) | (s == j ? 2 : 0) | (t == u ? 4 : 0) | (t == v ? 8 : 0);
    }
    return edges == 15;
  }

  private static AlignedPair randomPair(Random random) {
    int n = 1 + random.nextInt(9);
    int m = 1 + random.nextInt(9);
    int[] links = new int[random.nextInt(n + 2)];
    int spread = 1 + random.nextInt(m);
    for (int k = 0; k < links.length; k++) {
      int source = random.nextInt(n);
      links[k] = Links.pack(source, (source * m / n + random.nextInt(spread)) % m);
    }
    return new AlignedPair(new int[n], new int[m], Links.of(links));
  }

  private static Bispans permutation(int... targets) {
    int[] links = new int[targets.length];
    Arrays.setAll(links, i -> Links.pack(i, targets[i]));
    return new Bispans(
        new AlignedPair(new int[links.length], new int[links.length], Links.of(links)));
  }
}
