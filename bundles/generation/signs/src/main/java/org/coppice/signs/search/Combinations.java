package org.coppice.signs.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.coppice.api.generation.Combiner;
import org.coppice.api.generation.Generation;
import org.coppice.api.generation.Sign;

/** Combines sets of alternative signs, and counts the pairs that it tries. For one thread. */
public final class Combinations {
  private final Combiner grammar;
  private final long budget;
  private long count;
  private boolean exhausted;

  /** A counter that tries at most {@code budget} pairs. */
  public Combinations(Combiner grammar, long budget) {
    this.grammar = grammar;
    this.budget = budget;
  }

  /** The signs that two make in this order; none once the budget is spent. */
  public List<Sign> of(Sign left, Sign right) {
    if (count == budget) {
      exhausted = true;
      return List.of();
    }
    count++;
    return grammar.combine(left, right);
  }

  /** The distinct signs that any left alternative makes with any right one. */
  public List<Sign> of(List<Sign> lefts, List<Sign> rights) {
    List<Sign> mothers = List.of();
    for (int i = 0; i < lefts.size() && !exhausted; i++) {
      for (int j = 0; j < rights.size(); j++) {
        mothers = union(mothers, of(lefts.get(i), rights.get(j)));
      }
    }
    return mothers;
  }

  /** The first signs, and then those of the second that combine differently from them all. */
  public static List<Sign> union(List<Sign> first, List<Sign> second) {
    if (first.isEmpty() || second.isEmpty()) {
      return first.isEmpty() ? second : first;
    }
    List<Sign> all = new ArrayList<>(first);
    for (Sign sign : second) {
      if (first.stream().noneMatch(known -> known.state().equals(sign.state()))) {
        all.add(sign);
      }
    }
    return all;
  }

  /** The first alternative that is a sentence. */
  public Optional<Sign> sentence(List<Sign> signs) {
    return signs.stream().filter(grammar::isSentence).findFirst();
  }

  /** The words of the first alternative that is a sentence, or else of the first of all. */
  public List<String> words(List<Sign> signs) {
    return sentence(signs).orElse(signs.get(0)).words();
  }

  /** How many pairs have been tried. */
  public long count() {
    return count;
  }

  /** Whether a pair has been refused for want of budget. */
  public boolean isExhausted() {
    return exhausted;
  }

  /** How a search ended that found no sentence. */
  public Generation.Outcome failure() {
    return exhausted ? Generation.Outcome.OVER_BUDGET : Generation.Outcome.FRAGMENTS;
  }
}
