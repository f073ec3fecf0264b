package org.coppice.core.inspect;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Consumer;
import org.coppice.api.grammar.Rule;

/** Keeps the most frequent of the rules that a search hands over. It belongs to one thread. */
public final class FrequentRules implements Consumer<Rule> {
  /** The rarest first, and among equals the one found last. */
  private static final Comparator<Hit> WORST_FIRST =
      Comparator.<Hit>comparingDouble(hit -> hit.rule.counts().joint())
          .thenComparingLong(hit -> -hit.number);

  private record Hit(Rule rule, long number) {}

  private final PriorityQueue<Hit> best = new PriorityQueue<>(WORST_FIRST);
  private final int limit;
  private long matches;

  /** Keeps at most so many. */
  public FrequentRules(int limit) {
    this.limit = limit;
  }

  @Override
  public void accept(Rule rule) {
    best.add(new Hit(rule, matches++));
    if (best.size() > limit) {
      best.remove();
    }
  }

  /** How many rules were handed over. */
  public long matches() {
    return matches;
  }

  /** Those that were kept, the most frequent first. */
  public List<Rule> rules() {
    return best.stream().sorted(WORST_FIRST.reversed()).map(Hit::rule).toList();
  }
}
