package org.coppice.lm;

import org.coppice.api.grammar.Rule;
import org.coppice.api.lm.TargetModel;

/**
 * Scores a rule from left to right, one cached transition at a time.
 *
 * <p>A transition depends on the near side of each state alone: the right of what stands so far,
 * and the left of what is appended. The far sides pass through.
 */
final class PhraseScorer implements TargetModel.Scorer {
  /** A right side that no phrase has. In a result, it stands for that of the appended phrase. */
  private static final int PASSED = Integer.MAX_VALUE;

  /** In a key, marks a word as against a phrase's left side. */
  private static final long WORD = 1L << 31;

  private final Transitions transitions;
  private final TransitionCache cache = new TransitionCache();
  private long state;

  PhraseScorer(Transitions transitions) {
    this.transitions = transitions;
  }

  @Override
  public float join(int[] target, long[] gapStates) {
    long joined = PhraseState.EMPTY;
    double score = 0;
    for (int symbol : target) {
      long phrase = Rule.isGap(symbol) ? gapStates[Rule.gapIndex(symbol)] : PhraseState.EMPTY;
      if (Rule.isGap(symbol) && joined == PhraseState.EMPTY) {
        joined = phrase;
        continue;
      }
      long open = PhraseState.open(joined);
      int slot = transition(open, symbol, phrase);
      long next = cache.state(slot);
      if (PhraseState.right(next) == PASSED) {
        next = PhraseState.withRight(next, PhraseState.right(phrase));
      }
      score += cache.score(slot);
      joined = (joined ^ open) | next;
    }
    state = joined;
    return (float) score;
  }

  @Override
  public long state() {
    return state;
  }

  @Override
  public float estimate(int[] target) {
    long run = PhraseState.EMPTY;
    float score = 0;
    for (int symbol : target) {
      if (Rule.isGap(symbol)) {
        run = PhraseState.EMPTY;
      } else {
        int slot = transition(PhraseState.open(run), symbol, PhraseState.EMPTY);
        run = cache.state(slot);
        score += cache.score(slot);
      }
    }
    return score;
  }

  private int transition(long open, int symbol, long phrase) {
    int word = Rule.isGap(symbol) ? 0 : transitions.number(symbol);
    long appended = Rule.isGap(symbol) ? PhraseState.seenFromLeft(phrase) : WORD | word;
    long key = (long) PhraseState.seenFromRight(open) << Integer.SIZE | appended;
    int slot = cache.slot(key);
    if (!cache.holds(slot, key)) {
      float change =
          Rule.isGap(symbol)
              ? transitions.fill(open, PhraseState.withRight(phrase, PASSED))
              : transitions.append(open, word);
      slot = cache.put(key, transitions.state(), change);
    }
    return slot;
  }
}
