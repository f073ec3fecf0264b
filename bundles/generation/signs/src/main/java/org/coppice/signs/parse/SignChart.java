package org.coppice.signs.parse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.coppice.api.CoppiceException;
import org.coppice.signs.feature.FeatureStructure;
import org.coppice.signs.feature.Unifier;
import org.coppice.signs.grammar.ByCategory;
import org.coppice.signs.grammar.Production;
import org.jspecify.annotations.Nullable;

/**
 * The chart of one line.
 *
 * <p>It is filled from the last start to the first. All the signs to the right of an edge are then
 * known, so an unfinished rule is extended at once, and is never made if no sign there can go on.
 */
final class SignChart {
  private static final int MAX_WAYS = 3_000_000;
  private static final int MAX_MORPHEMES = 1000;

  private final ChartParser parser;
  private final Lattice lattice;
  private final Unifier heap = new Unifier();
  private final List<ByCategory<ChartEdge>> signs = new ArrayList<>();
  private final Map<ChartEdge, ChartEdge> packed = new HashMap<>();
  private final Deque<ChartEdge> agenda = new ArrayDeque<>();

  /** Unfinished rules that have found only empty signs, and so wait at the current start. */
  private final List<ChartEdge> waiting = new ArrayList<>();

  private int start;
  private int ways;

  SignChart(ChartParser parser, Lattice lattice) {
    this.parser = parser;
    this.lattice = lattice;
  }

  /** The signs of the start category that span the line. */
  List<ChartEdge> fill() {
    if (lattice.longestReading() > MAX_MORPHEMES) {
      throw new CoppiceException("the line has over " + MAX_MORPHEMES + " morphemes; split it");
    }
    lattice.arcs().forEach(node -> signs.add(new ByCategory<>()));
    for (start = lattice.last(); start >= 0; start--) {
      packed.clear();
      waiting.clear();
      seed();
      for (ChartEdge edge = agenda.poll(); edge != null; edge = agenda.poll()) {
        if (edge.pending == null) {
          useSign(edge);
        } else {
          extend(edge, edge.pending);
        }
      }
    }
    return signs.get(0).get(parser.grammar.start().category(FeatureStructure.ROOT)).stream()
        .filter(edge -> edge.end == lattice.last() && parser.grammar.isStart(edge.features, heap))
        .toList();
  }

  /** The signs that start at a node of the filled chart, in the order that they were found. */
  List<ChartEdge> signsFrom(int node) {
    return signs.get(node).get(FeatureStructure.ANY_CATEGORY);
  }

  private void seed() {
    for (Production rule : parser.emptyRules) {
      takeWord(rule, null, "", start);
    }
    for (Lattice.Arc arc : lattice.arcs().get(start)) {
      for (Production rule : parser.byFirstWord.getOrDefault(arc.morpheme(), List.of())) {
        takeWord(rule, null, arc.text(), arc.end());
      }
    }
  }

  private void useSign(ChartEdge sign) {
    signs.get(start).add(sign.category(), sign);
    for (Production rule : parser.byFirstDaughter.get(sign.category())) {
      takeSign(rule, null, sign);
    }
    for (ChartEdge prefix : waiting) {
      takeSign(Objects.requireNonNull(prefix.pending), prefix, sign);
    }
  }

  private void extend(ChartEdge prefix, Production rule) {
    String word = rule.word(prefix.dot);
    if (word != null) {
      for (Lattice.Arc arc : lattice.arcs().get(prefix.end)) {
        if (arc.morpheme().equals(word)) {
          takeWord(rule, prefix, arc.text(), arc.end());
        }
      }
      return;
    }
    if (prefix.end == start) {
      waiting.add(prefix);
    }
    for (ChartEdge sign : signs.get(prefix.end).get(rule.category(prefix.dot))) {
      takeSign(rule, prefix, sign);
    }
  }

  private void takeWord(Production rule, @Nullable ChartEdge prefix, String text, int end) {
    FeatureStructure term = prefix == null ? rule.term() : prefix.features;
    int dot = prefix == null ? 1 : prefix.dot + 1;
    var way = new ChartEdge.Way(rule, prefix, null, text);
    if (dot < rule.length()) {
      add(new ChartEdge(rule, dot, end, term), way);
    } else {
      heap.clear();
      addSign(heap.load(term), end, way);
    }
  }

  private void takeSign(Production rule, @Nullable ChartEdge prefix, ChartEdge sign) {
    FeatureStructure term = prefix == null ? rule.term() : prefix.features;
    int dot = prefix == null ? 0 : prefix.dot;
    int daughter = term.get(FeatureStructure.ROOT, Production.slot(dot));
    if (term.clashes(daughter, sign.features) || !canGoOn(rule, term, dot + 1, sign.end)) {
      return;
    }
    heap.clear();
    int root = heap.load(term);
    if (!heap.unify(root + daughter, heap.load(sign.features))) {
      return;
    }
    var way = new ChartEdge.Way(rule, prefix, sign, "");
    if (dot + 1 < rule.length()) {
      FeatureStructure rest = heap.extractWithout(root, Production.slot(dot));
      add(new ChartEdge(rule, dot + 1, sign.end, rest), way);
    } else {
      addSign(root, sign.end, way);
    }
  }

  private boolean canGoOn(Production rule, FeatureStructure term, int dot, int from) {
    if (dot == rule.length() || from == start || rule.word(dot) != null) {
      return true;
    }
    int daughter = term.get(FeatureStructure.ROOT, Production.slot(dot));
    for (ChartEdge next : signs.get(from).get(rule.category(dot))) {
      if (!term.clashes(daughter, next.features)) {
        return true;
      }
    }
    return false;
  }

  private void addSign(int term, int end, ChartEdge.Way way) {
    add(new ChartEdge(null, 0, end, heap.extract(heap.get(term, Production.MOTHER))), way);
  }

  private void add(ChartEdge edge, ChartEdge.Way way) {
    if (++ways > MAX_WAYS) {
      throw new CoppiceException(
          "the chart has over " + MAX_WAYS + " entries; split the line, or tighten the grammar");
    }
    ChartEdge known = packed.putIfAbsent(edge, edge);
    if (known == null) {
      agenda.add(edge);
    }
    (known == null ? edge : known).ways.add(way);
  }
}
