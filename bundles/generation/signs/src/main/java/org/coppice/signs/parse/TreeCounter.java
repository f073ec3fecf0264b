package org.coppice.signs.parse;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.coppice.signs.feature.FeatureStructure;
import org.coppice.signs.feature.Unifier;
import org.coppice.signs.grammar.Production;
import org.jspecify.annotations.Nullable;

/**
 * Counts the trees of packed edges, as NLTK does: a sign is never used inside itself, and two rules
 * over the same daughters count once if they are the same when their variables are filled in.
 */
final class TreeCounter {
  private record Meeting(@Nullable ChartEdge daughter, int length) {}

  private record Instance(FeatureStructure rule, List<String> words, List<Object> daughters) {}

  /** Edges of different starts may be equal, so they are told apart by identity. */
  private record Same(@Nullable ChartEdge edge) {
    @Override
    @SuppressWarnings("ReferenceEquality") // Identity is the point.
    public boolean equals(@Nullable Object other) {
      return other instanceof Same that && edge == that.edge;
    }

    @Override
    public int hashCode() {
      return System.identityHashCode(edge);
    }
  }

  private final Unifier heap = new Unifier();

  /** Counts an edge and all below it. It leaves only the ways that have trees, best first. */
  BigInteger count(@Nullable ChartEdge edge) {
    if (edge == null) {
      return BigInteger.ONE;
    }
    if (edge.count == null) {
      edge.count = BigInteger.ZERO;
      List<ChartEdge.Way> ways =
          edge.pending == null ? distinct(edge.ways) : List.copyOf(edge.ways);
      List<ChartEdge.Way> kept = new ArrayList<>();
      BigInteger sum = BigInteger.ZERO;
      for (ChartEdge.Way way : ways) {
        BigInteger trees = count(way.prefix()).multiply(count(way.daughter()));
        if (trees.signum() > 0) {
          kept.add(way);
          sum = sum.add(trees);
        }
      }
      kept.sort(TreeCounter::prefer);
      edge.ways.clear();
      edge.ways.addAll(kept);
      edge.count = sum;
      edge.score = kept.isEmpty() ? 0 : kept.get(0).score();
    }
    return edge.count;
  }

  /**
   * Prefers the likelier tree, then the earlier rule, then the shorter last daughter, and so on
   * down both best trees.
   */
  static int prefer(ChartEdge.Way a, ChartEdge.Way b) {
    int order = Double.compare(b.score(), a.score());
    order = order != 0 ? order : Integer.compare(a.rule().number(), b.rule().number());
    if (order == 0 && a.prefix() != null && b.prefix() != null) {
      order = Integer.compare(b.prefix().end, a.prefix().end);
    }
    order = order != 0 ? order : prefer(a.prefix(), b.prefix());
    return order != 0 ? order : prefer(a.daughter(), b.daughter());
  }

  private static int prefer(@Nullable ChartEdge a, @Nullable ChartEdge b) {
    return a == null || b == null || new Same(a).equals(new Same(b))
        ? 0
        : prefer(a.ways.get(0), b.ways.get(0));
  }

  /** Only ways that end in the same daughter can be the same, so only those are unpacked. */
  private List<ChartEdge.Way> distinct(List<ChartEdge.Way> ways) {
    if (ways.stream().allMatch(way -> way.rule().equals(ways.get(0).rule()))) {
      return List.copyOf(ways);
    }
    Map<Meeting, List<ChartEdge.Way>> meetings = new LinkedHashMap<>();
    for (ChartEdge.Way way : ways) {
      var meeting = new Meeting(way.daughter(), way.rule().length());
      meetings.computeIfAbsent(meeting, key -> new ArrayList<>()).add(way);
    }
    List<ChartEdge.Way> distinct = new ArrayList<>();
    for (List<ChartEdge.Way> group : meetings.values()) {
      if (group.stream().allMatch(way -> way.rule().equals(group.get(0).rule()))) {
        distinct.addAll(group);
        continue;
      }
      Map<Instance, Production> first = new HashMap<>();
      group.stream()
          .flatMap(TreeCounter::unpacked)
          .filter(way -> first.computeIfAbsent(instance(way), key -> way.rule()).equals(way.rule()))
          .forEach(distinct::add);
    }
    return distinct;
  }

  /** Copies of a way, each with one choice of all its daughters. */
  private static Stream<ChartEdge.Way> unpacked(ChartEdge.Way way) {
    ChartEdge prefix = way.prefix();
    if (prefix == null) {
      return Stream.of(way);
    }
    return prefix.ways.stream()
        .flatMap(TreeCounter::unpacked)
        .map(
            choice -> {
              var single = new ChartEdge(prefix.pending, prefix.dot, prefix.end, prefix.features);
              single.ways.add(choice);
              return new ChartEdge.Way(way.rule(), single, way.daughter(), way.text());
            });
  }

  private Instance instance(ChartEdge.Way last) {
    Production rule = last.rule();
    heap.clear();
    int applied = heap.load(rule.term());
    List<Object> daughters = new ArrayList<>();
    ChartEdge.Way way = last;
    for (int position = rule.length() - 1; position >= 0; position--) {
      daughters.add(new Same(way.daughter()));
      if (way.daughter() != null) {
        heap.unify(
            heap.get(applied, Production.slot(position)), heap.load(way.daughter().features));
      }
      way = way.prefix() == null ? way : way.prefix().ways.get(0);
    }
    int filled = heap.load(rule.term());
    heap.copyBindings(rule.term(), applied, filled);
    return new Instance(heap.extract(filled), rule.words(), daughters);
  }
}
