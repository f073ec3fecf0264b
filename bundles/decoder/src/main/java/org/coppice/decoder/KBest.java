package org.coppice.decoder;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.Comparator;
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

  /** An edge, with the rank of the derivation taken from each of its gaps. */
  private record Candidate(int edge, int[] ranks, float score) {}

  /**
   * A derivation, with a polynomial hash of its words and the base to the power of their number.
   */
  private record Found(Candidate candidate, Derivation derivation, long hash, long power) {}

  private static final Comparator<Candidate> BEST_FIRST =
      (a, b) ->
          a.score != b.score ? Float.compare(b.score, a.score) : Integer.compare(a.edge, b.edge);

  private static final class Node {
    final List<Found> found = new ArrayList<>(2);
    final PriorityQueue<Candidate> queue = new PriorityQueue<>(2, BEST_FIRST);
    final LongOpenHashSet yields = new LongOpenHashSet(2);
    @Nullable Candidate unexpanded;
    boolean hasAlternatives;
  }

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
    for (int rank = 0; rank < size; rank++) {
      Found found = find(goal, rank);
      if (found == null) {
        break;
      }
      derivations.add(found.derivation);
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

  private @Nullable Found find(int head, int rank) {
    Node node = nodes.get(head);
    if (node == null) {
      node = new Node();
      nodes.put(head, node);
      accept(node, corner(head));
    }
    while (node.found.size() <= rank) {
      expand(head, node);
      Candidate next = node.queue.poll();
      if (next == null) {
        return null;
      }
      accept(node, next);
    }
    return node.found.get(rank);
  }

  private Candidate corner(int edge) {
    return new Candidate(edge, new int[items.cube(edge).gaps.length], items.score(edge));
  }

  private void accept(Node node, Candidate candidate) {
    Found found = build(candidate);
    if (!distinct || node.yields.add(found.hash)) {
      node.found.add(found);
    }
    node.unexpanded = candidate;
  }

  private void expand(int head, Node node) {
    if (!node.hasAlternatives) {
      node.hasAlternatives = true;
      for (int edge = items.alternative(head); edge != Items.NONE; edge = items.alternative(edge)) {
        node.queue.add(corner(edge));
      }
    }
    Candidate last = node.unexpanded;
    node.unexpanded = null;
    for (int gap = last == null ? -1 : last.ranks.length - 1; last != null && gap >= 0; gap--) {
      Found next = find(gapNode(last, gap), last.ranks[gap] + 1);
      if (next != null) {
        int[] ranks = last.ranks.clone();
        ranks[gap]++;
        float loss = child(last, gap).candidate.score - next.candidate.score;
        node.queue.add(new Candidate(last.edge, ranks, last.score - loss));
      }
      if (last.ranks[gap] > 0) {
        return;
      }
    }
  }

  private int gapNode(Candidate candidate, int gap) {
    return items.child(items.cube(candidate.edge), candidate.edge, gap);
  }

  private Found child(Candidate candidate, int gap) {
    return Objects.requireNonNull(find(gapNode(candidate, gap), candidate.ranks[gap]));
  }

  private Found build(Candidate candidate) {
    Rule rule = items.rule(candidate.edge);
    Cube cube = items.cube(candidate.edge);
    Derivation[] children = new Derivation[rule.arity()];
    long hash = 0;
    long power = 1;
    for (int symbol : rule.target()) {
      if (Rule.isGap(symbol)) {
        Found child = child(candidate, Rule.gapIndex(symbol));
        children[Rule.gapIndex(symbol)] = child.derivation;
        hash = hash * child.power + child.hash;
        power *= child.power;
      } else {
        hash = hash * HASH_BASE + HashCommon.murmurHash3((long) symbol);
        power *= HASH_BASE;
      }
    }
    return new Found(candidate, derivation(rule, cube.start, children), hash, power);
  }

  private static Derivation derivation(Rule rule, int start, Derivation[] children) {
    int end = start + rule.source().length - children.length;
    for (Derivation child : children) {
      end += child.end() - child.start();
    }
    return new Derivation(rule, start, end, List.of(children));
  }
}
