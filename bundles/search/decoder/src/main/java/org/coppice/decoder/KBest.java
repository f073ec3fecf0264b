package org.coppice.decoder;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import org.coppice.api.decode.Derivation;
import org.coppice.api.grammar.Rule;
import org.jspecify.annotations.Nullable;

/**
 * Lazy k-best extraction (Huang and Chiang 2005, algorithm 3). For distinct translations, every
 * node drops the derivations whose words it has yielded before, compared by a 64-bit hash.
 */
final class KBest {
  private static final long HASH_BASE = 0x9E3779B97F4A7C15L;

  /** A derivation: an edge, and what it takes from each gap's node. */
  private static final class RankedDerivation implements Comparable<RankedDerivation> {
    final int edge;
    final float score;

    /** Null until an edge's best derivation is taken from its queue. */
    RankedDerivation @Nullable [] children;

    /** The node that accepted it, and its rank there. */
    @Nullable Node node;

    int rank;

    /** A polynomial hash of its words, and the base to the power of their number. */
    long hash;

    long power = 1;

    /** Made only for those that end up in the list, since most repeat another's words. */
    @Nullable Derivation derivation;

    RankedDerivation(int edge, RankedDerivation @Nullable [] children, float score) {
      this.edge = edge;
      this.children = children;
      this.score = score;
    }

    @Override
    public int compareTo(RankedDerivation other) {
      return score != other.score
          ? Float.compare(other.score, score)
          : Integer.compare(edge, other.edge);
    }
  }

  private static final class Node {
    final int head;
    final List<RankedDerivation> found = new ArrayList<>(2);

    /** Null until a second derivation is asked for. */
    @Nullable Candidates candidates;

    @Nullable RankedDerivation unexpanded;

    Node(int head) {
      this.head = head;
    }
  }

  private record Candidates(PriorityQueue<RankedDerivation> queue, LongOpenHashSet yields) {}

  private final Items items;
  private final boolean distinct;
  private final Int2ObjectOpenHashMap<Node> nodes = new Int2ObjectOpenHashMap<>();

  KBest(Items items, boolean distinct) {
    this.items = items;
    this.distinct = distinct;
  }

  List<Derivation> best(int goal, int size) {
    if (size == 1) {
      return List.of(first(goal));
    }
    List<Derivation> derivations = new ArrayList<>();
    Node top = node(goal);
    for (int rank = 0; rank < size; rank++) {
      RankedDerivation found = find(top, rank);
      if (found == null) {
        break;
      }
      derivations.add(derivation(found));
    }
    return derivations;
  }

  /** A node's best derivation needs no queues: each node is its own best edge. */
  private Derivation first(int node) {
    Cube cube = items.cube(node);
    Derivation[] children = new Derivation[cube.gaps.length];
    for (int gap = 0; gap < children.length; gap++) {
      children[gap] = first(items.child(cube, node, gap));
    }
    return derivation(items.rule(node), cube.start, children);
  }

  /** A node, with its best derivation. */
  private Node node(int head) {
    Node node = nodes.get(head);
    if (node == null) {
      node = new Node(head);
      nodes.put(head, node);
      node.unexpanded = withYieldHash(corner(head));
      accept(node, node.unexpanded);
    }
    return node;
  }

  private @Nullable RankedDerivation find(Node node, int rank) {
    while (node.found.size() <= rank) {
      Candidates candidates = candidates(node);
      if (node.unexpanded != null) {
        expand(node.unexpanded, candidates.queue);
      }
      RankedDerivation next = candidates.queue.poll();
      node.unexpanded = next;
      if (next == null) {
        return null;
      }
      long hash = withYieldHash(next).hash;
      if (!distinct || candidates.yields.add(hash)) {
        accept(node, next);
      }
    }
    return node.found.get(rank);
  }

  private RankedDerivation corner(int edge) {
    return new RankedDerivation(edge, null, items.score(edge));
  }

  private static void accept(Node node, RankedDerivation found) {
    found.node = node;
    found.rank = node.found.size();
    node.found.add(found);
  }

  private Candidates candidates(Node node) {
    if (node.candidates == null) {
      node.candidates =
          new Candidates(new PriorityQueue<>(), LongOpenHashSet.of(node.found.get(0).hash));
      for (int edge = items.alternative(node.head);
          edge != Items.NONE;
          edge = items.alternative(edge)) {
        node.candidates.queue.add(corner(edge));
      }
    }
    return node.candidates;
  }

  private void expand(RankedDerivation last, PriorityQueue<RankedDerivation> queue) {
    RankedDerivation[] children = children(last);
    for (int gap = children.length - 1; gap >= 0; gap--) {
      RankedDerivation child = children[gap];
      RankedDerivation next = find(Objects.requireNonNull(child.node), child.rank + 1);
      if (next != null) {
        RankedDerivation[] others = children.clone();
        others[gap] = next;
        queue.add(new RankedDerivation(last.edge, others, last.score - (child.score - next.score)));
      }
      if (child.rank > 0) {
        return;
      }
    }
  }

  private RankedDerivation[] children(RankedDerivation found) {
    if (found.children == null) {
      Cube cube = items.cube(found.edge);
      RankedDerivation[] best = new RankedDerivation[cube.gaps.length];
      for (int gap = 0; gap < best.length; gap++) {
        best[gap] = node(items.child(cube, found.edge, gap)).found.get(0);
      }
      found.children = best;
    }
    return found.children;
  }

  /** Gives a derivation the hash of its words. */
  private RankedDerivation withYieldHash(RankedDerivation found) {
    RankedDerivation[] children = children(found);
    RuleList rules = items.cube(found.edge).rules;
    int rule = items.ruleIndex(items.cube(found.edge), found.edge);
    for (int i = 0, length = rules.targetLength(rule); i < length; i++) {
      int symbol = rules.target(rule, i);
      if (Rule.isGap(symbol)) {
        RankedDerivation child = children[Rule.gapIndex(symbol)];
        found.hash = found.hash * child.power + child.hash;
        found.power *= child.power;
      } else {
        found.hash = found.hash * HASH_BASE + HashCommon.murmurHash3((long) symbol);
        found.power *= HASH_BASE;
      }
    }
    return found;
  }

  private Derivation derivation(RankedDerivation found) {
    if (found.derivation == null) {
      RankedDerivation[] below = children(found);
      Derivation[] children = new Derivation[below.length];
      for (int gap = 0; gap < children.length; gap++) {
        children[gap] = derivation(below[gap]);
      }
      found.derivation = derivation(items.rule(found.edge), items.cube(found.edge).start, children);
    }
    return found.derivation;
  }

  static Derivation derivation(Rule rule, int start, Derivation[] children) {
    int end = start + rule.source().length - children.length;
    for (Derivation child : children) {
      end += child.end() - child.start();
    }
    return new Derivation(rule, start, end, List.of(children));
  }
}
