package org.coppice.core.hypergraph;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The k best derivations of a hypergraph, by keeping the k best of every node (the generic k-best
 * Viterbi algorithm of Huang and Chiang 2005). It is plain rather than fast; the decoder has a lazy
 * one.
 */
public final class KBestDerivations {
  /** An edge, with a derivation of each of its tails. */
  public record Tree(int edge, List<Tree> children, double score) {}

  private KBestDerivations() {}

  /** At most k derivations of the root, best first. */
  public static List<Tree> of(Hypergraph graph, double[] logWeights, int k) {
    List<List<Tree>> best = new ArrayList<>();
    for (int node = 0; node < graph.nodes(); node++) {
      List<Tree> found = new ArrayList<>();
      for (int at = graph.incomingStarts[node]; at < graph.incomingStarts[node + 1]; at++) {
        int edge = graph.incoming[at];
        List<Tree> partial = List.of(new Tree(edge, List.of(), 0));
        for (int i = graph.tailStarts[edge]; i < graph.tailStarts[edge + 1]; i++) {
          partial = withNextChild(partial, best.get(graph.tails[i]), k);
        }
        for (Tree tree : partial) {
          found.add(new Tree(edge, tree.children, tree.score + logWeights[edge]));
        }
      }
      best.add(top(found, k));
    }
    return best.get(graph.root());
  }

  /** Both lists are sorted, so a pair of ranks whose product passes k cannot be needed. */
  private static List<Tree> withNextChild(List<Tree> partial, List<Tree> choices, int k) {
    List<Tree> longer = new ArrayList<>();
    for (int i = 0; i < partial.size(); i++) {
      Tree tree = partial.get(i);
      for (Tree child : choices.subList(0, Math.min(choices.size(), k / (i + 1)))) {
        List<Tree> children = new ArrayList<>(tree.children);
        children.add(child);
        longer.add(new Tree(tree.edge, children, tree.score + child.score));
      }
    }
    return top(longer, k);
  }

  private static List<Tree> top(List<Tree> trees, int k) {
    return trees.stream()
        .sorted(Comparator.comparingDouble(Tree::score).reversed())
        .limit(k)
        .toList();
  }
}
