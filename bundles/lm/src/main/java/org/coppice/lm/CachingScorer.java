package org.coppice.lm;

import org.coppice.api.grammar.Rule;
import org.coppice.api.lm.TargetModel;

/**
 * Scores a rule one cached transition at a time, and asks a {@link PhraseScorer} only on a miss.
 *
 * <p>A transition depends on the near side of each state alone: the right of what stands so far (or
 * all of it, while it is not full), and the left of what is appended. The far sides pass through.
 */
final class CachingScorer implements TargetModel.Scorer {
  private static final long EMPTY = 0;
  private static final long FULL = 1L << 32;
  private static final long RIGHT = FULL - 1;

  /** A right side that no phrase has. In a result, it stands for that of the appended phrase. */
  private static final long PASSED = Integer.MAX_VALUE;

  /** In a key, marks a word as against a phrase's left side. */
  private static final long WORD = 1L << 31;

  private final PhraseScorer scorer;
  private final TransitionCache cache = new TransitionCache();
  private long state;

  CachingScorer(PhraseScorer scorer) {
    this.scorer = scorer;
  }

  @Override
  public float join(int[] target, long[] gapStates) {
    long joined = EMPTY;
    double score = 0;
    for (int symbol : target) {
      long phrase = Rule.isGap(symbol) ? gapStates[Rule.gapIndex(symbol)] : EMPTY;
      if (Rule.isGap(symbol) && joined == EMPTY) {
        joined = phrase;
        continue;
      }
      long near = (joined & FULL) == 0 ? joined : joined & (FULL | RIGHT);
      int slot = transition(near, symbol, phrase);
      long next = cache.state(slot);
      score += cache.score(slot);
      joined = (joined ^ near) | ((next & RIGHT) == PASSED ? withRight(next, phrase) : next);
    }
    state = joined;
    return (float) score;
  }

  private int transition(long near, int symbol, long phrase) {
    long before = (near & FULL) == 0 ? near >>> 32 : ((near & RIGHT) << 1) | 1;
    long key = (before << 32) | (Rule.isGap(symbol) ? phrase >>> 32 : WORD | symbol);
    int slot = TransitionCache.slot(key);
    if (!cache.holds(slot, key)) {
      float change =
          Rule.isGap(symbol)
              ? scorer.fill(near, withRight(phrase, PASSED))
              : scorer.append(near, symbol);
      cache.put(slot, key, scorer.state(), change);
    }
    return slot;
  }

  private static long withRight(long state, long other) {
    return (state & ~RIGHT) | (other & RIGHT);
  }

  @Override
  public long state() {
    return state;
  }

  @Override
  public float estimate(int[] target) {
    return scorer.estimate(target);
  }
}
