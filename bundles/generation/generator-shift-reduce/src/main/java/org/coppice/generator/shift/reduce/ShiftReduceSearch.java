package org.coppice.generator.shift.reduce;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.coppice.api.generation.Bag;
import org.coppice.api.generation.Generation;
import org.coppice.api.generation.Sign;
import org.coppice.api.generation.TraceNode;
import org.coppice.api.generation.TraceStep;
import org.coppice.signs.search.Combinations;
import org.coppice.signs.search.Trace;
import org.jspecify.annotations.Nullable;

/**
 * A shift-reduce parser that may shift any remaining sign, and backtracks (Whitelock 1992). It is
 * complete, and exponential at worst. Like the TNCB, it keeps a phrase's alternatives together.
 */
final class ShiftReduceSearch {
  /** The top of a stack. Stacks share their tails, so backtracking undoes nothing. */
  private record Stack(int id, List<Sign> signs, @Nullable Stack below, int height) {}

  private final List<Bag.Entry> entries;
  private final Combinations combinations;
  private final Trace trace;
  private final BitSet remaining = new BitSet();
  private int nextId;

  /** The state with the fewest parts so far. */
  private List<List<Sign>> best;

  ShiftReduceSearch(Bag bag, long budget, boolean traced) {
    this.entries = bag.entries();
    this.combinations = new Combinations(bag.grammar(), budget);
    this.trace = new Trace(traced);
    this.nextId = entries.size();
    this.best = entries.stream().map(Bag.Entry::signs).toList();
    remaining.set(0, entries.size());
  }

  Generation run() {
    boolean complete = shiftAny(null);
    return new Generation(
        complete ? Generation.Outcome.COMPLETE : combinations.failure(),
        best.stream().map(combinations::words).toList(),
        combinations.count(),
        0,
        List.of(),
        trace.steps());
  }

  private boolean search(Stack stack) {
    if (stack.below == null && remaining.isEmpty()) {
      boolean sentence = combinations.sentence(stack.signs).isPresent();
      best = sentence ? List.of(stack.signs) : best;
      return sentence;
    }
    return (stack.below != null && reduce(stack.below, stack)) || shiftAny(stack);
  }

  private boolean reduce(Stack left, Stack right) {
    List<Sign> mothers = combinations.of(left.signs, right.signs);
    if (mothers.isEmpty()) {
      return false;
    }
    Stack reduced = new Stack(nextId++, mothers, left.below, left.height);
    note(TraceStep.Operation.REDUCE, right, left, reduced);
    if (reduced.height + remaining.cardinality() < best.size()) {
      best =
          Stream.concat(
                  fromBottom(reduced).stream().map(Stack::signs),
                  remaining.stream().mapToObj(entry -> entries.get(entry).signs()))
              .toList();
    }
    return search(reduced);
  }

  private boolean shiftAny(@Nullable Stack stack) {
    for (int entry = remaining.nextSetBit(0);
        entry >= 0 && !combinations.isExhausted();
        entry = remaining.nextSetBit(entry + 1)) {
      int height = stack == null ? 1 : stack.height + 1;
      Stack shifted = new Stack(entry, entries.get(entry).signs(), stack, height);
      note(TraceStep.Operation.SHIFT, shifted, null, shifted);
      remaining.clear(entry);
      if (search(shifted)) {
        return true;
      }
      remaining.set(entry);
    }
    return false;
  }

  private void note(
      TraceStep.Operation operation, Stack moved, @Nullable Stack partner, Stack after) {
    if (trace.isOn()) {
      trace.add(
          new TraceStep(
              operation,
              view(moved),
              partner == null ? null : view(partner),
              partner == null ? "" : after.signs.get(0).rule(),
              fromBottom(after).stream().map(ShiftReduceSearch::view).toList(),
              combinations.count()));
    }
  }

  private static TraceNode view(Stack top) {
    return Trace.node(top.id, top.signs.get(0), List.of());
  }

  private static Deque<Stack> fromBottom(Stack top) {
    Deque<Stack> all = new ArrayDeque<>();
    for (Stack stack = top; stack != null; stack = stack.below) {
      all.addFirst(stack);
    }
    return all;
  }
}
