package org.coppice.generator.chart;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.coppice.api.generation.Bag;
import org.coppice.api.generation.Generation;
import org.coppice.api.generation.Sign;
import org.coppice.api.generation.TraceNode;
import org.coppice.api.generation.TraceStep;
import org.coppice.signs.search.Combinations;
import org.coppice.signs.search.Partners;
import org.coppice.signs.search.Trace;
import org.jspecify.annotations.Nullable;

/**
 * A chart whose edges cover subsets of a bag (Kay 1996). It finds a sentence if there is one.
 *
 * <p>Kay discards an edge that hides an index which a sign outside it still needs. That loses
 * sentences in which two distant words share an index, so here such an edge only waits until there
 * is no other. Among the rest, the largest goes first.
 */
final class BagChart {
  private record Item(int id, Sign sign, BitSet covered, int size, boolean strands) {}

  private record Key(Object state, BitSet covered) {}

  private static final Comparator<Item> MOST_PROMISING =
      Comparator.comparing(Item::strands)
          .thenComparingInt(item -> -item.size)
          .thenComparingInt(Item::id);

  private final Bag bag;
  private final Combinations combinations;
  private final int maxEdges;
  private final Trace trace;
  private final List<Item> items = new ArrayList<>();
  private final Set<Key> seen = new HashSet<>();
  private final Queue<Item> agenda = new PriorityQueue<>(MOST_PROMISING);
  private final Partners chart = new Partners();

  /** For each index, the entries that show it. */
  private final Int2ObjectMap<BitSet> holders = new Int2ObjectOpenHashMap<>();

  private @Nullable Item sentence;

  BagChart(Bag bag, long budget, int maxEdges, boolean traced) {
    this.bag = bag;
    this.combinations = new Combinations(bag.grammar(), budget);
    this.maxEdges = maxEdges;
    this.trace = new Trace(traced);
  }

  Generation run() {
    seed();
    while (sentence == null && !agenda.isEmpty() && !isOverBudget()) {
      Item item = agenda.remove();
      IntList partners = chart.find(item.sign.indices());
      for (int i = 0; i < partners.size() && sentence == null && !isOverBudget(); i++) {
        Item other = items.get(partners.getInt(i));
        if (!item.covered.intersects(other.covered)) {
          combine(other, item);
          combine(item, other);
        }
      }
      chart.add(item.id, item.sign.indices());
    }
    Generation.Outcome failure =
        isOverBudget() ? Generation.Outcome.OVER_BUDGET : Generation.Outcome.FRAGMENTS;
    return new Generation(
        sentence == null ? failure : Generation.Outcome.COMPLETE,
        sentence == null ? fragments() : List.of(sentence.sign.words()),
        combinations.count(),
        0,
        List.of(),
        trace.steps());
  }

  private boolean isOverBudget() {
    return combinations.isExhausted() || items.size() > maxEdges;
  }

  private void seed() {
    for (int entry = 0; entry < bag.entries().size(); entry++) {
      BitSet covered = new BitSet();
      covered.set(entry);
      for (Sign sign : bag.entries().get(entry).signs()) {
        add(sign, covered, false);
        for (int index : sign.indices()) {
          holders.computeIfAbsent(index, key -> new BitSet()).set(entry);
        }
      }
    }
  }

  private void combine(Item left, Item right) {
    for (Sign mother : combinations.of(left.sign, right.sign)) {
      BitSet covered = (BitSet) left.covered.clone();
      covered.or(right.covered);
      boolean strands =
          left.strands
              || right.strands
              || hidesNeededIndex(mother, left.sign, covered)
              || hidesNeededIndex(mother, right.sign, covered);
      if (add(mother, covered, strands) && trace.isOn()) {
        List<TraceNode> made = List.of(view(items.get(items.size() - 1)));
        trace.add(
            new TraceStep(
                TraceStep.Operation.EDGE,
                view(left),
                view(right),
                mother.rule(),
                made,
                combinations.count()));
      }
    }
  }

  private boolean hidesNeededIndex(Sign mother, Sign daughter, BitSet covered) {
    for (int index : daughter.indices()) {
      if (mother.indices().length > 0
          && Arrays.binarySearch(mother.indices(), index) < 0
          && !holders.getOrDefault(index, covered).stream().allMatch(covered::get)) {
        return true;
      }
    }
    return false;
  }

  private boolean add(Sign sign, BitSet covered, boolean strands) {
    if (!seen.add(new Key(sign.state(), covered))) {
      return false;
    }
    Item item = new Item(items.size(), sign, covered, covered.cardinality(), strands);
    items.add(item);
    agenda.add(item);
    if (sentence == null && item.size == bag.entries().size() && bag.grammar().isSentence(sign)) {
      sentence = item;
    }
    return true;
  }

  /** Covers the bag greedily with the largest edges, and lists them in the bag's order. */
  private List<List<String>> fragments() {
    BitSet used = new BitSet();
    SortedMap<Integer, List<String>> fragments = new TreeMap<>();
    for (Item item : items.stream().sorted(Comparator.comparingInt(i -> -i.size)).toList()) {
      if (!item.covered.intersects(used)) {
        used.or(item.covered);
        fragments.put(item.covered.nextSetBit(0), item.sign.words());
      }
    }
    return List.copyOf(fragments.values());
  }

  private static TraceNode view(Item item) {
    return Trace.node(item.id, item.sign, List.of());
  }
}
