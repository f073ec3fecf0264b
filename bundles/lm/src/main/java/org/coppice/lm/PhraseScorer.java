package org.coppice.lm;

import org.coppice.api.grammar.Rule;
import org.coppice.api.lm.TargetModel;
import org.coppice.api.text.Vocabulary;

/**
 * Scores a rule from left to right, with the minimal states of Heafield et al. (2011), "Left
 * language model state for syntactic machine translation". Each side's state is one node, where
 * theirs is a list, so both fit a long.
 */
final class PhraseScorer implements TargetModel.Scorer {
  private static final int ROOT = NgramTrie.ROOT;

  private final NgramTable table;
  private final int[] numbers;
  private final int[] prefixes;

  /** The longest prefix of the phrase whose score the words to its left can change. */
  private int left;

  /** Whether the phrase goes on after that prefix. */
  private boolean full;

  /** The longest suffix of the phrase that can affect the next word. */
  private int right;

  PhraseScorer(NgramTable table, int[] numbers) {
    this.table = table;
    this.numbers = numbers;
    this.prefixes = new int[table.order()];
  }

  @Override
  public float join(int[] target, long[] gapStates) {
    left = ROOT;
    right = ROOT;
    full = false;
    double score = 0;
    for (int symbol : target) {
      score += Rule.isGap(symbol) ? fill(gapStates[Rule.gapIndex(symbol)]) : append(symbol);
    }
    return (float) score;
  }

  @Override
  public long state() {
    return (long) left << 33 | (full ? 1L << 32 : 0) | right;
  }

  @Override
  public float estimate(int[] target) {
    long joined = state();
    right = ROOT;
    full = true;
    float score = 0;
    for (int symbol : target) {
      if (Rule.isGap(symbol)) {
        right = ROOT;
      } else {
        score += append(symbol);
      }
    }
    restore(joined);
    return score;
  }

  /** Appends one word to a state. */
  float append(long before, int word) {
    restore(before);
    return append(word);
  }

  /** Appends one phrase to a state. */
  float fill(long before, long phrase) {
    restore(before);
    return fill(phrase);
  }

  private void restore(long state) {
    left = leftOf(state);
    full = isFull(state);
    right = rightOf(state);
  }

  private float append(int id) {
    if (id == Vocabulary.START) {
      full = true;
      right = table.stateOf(NgramTrie.START);
      return 0;
    }
    return predict(id < numbers.length ? numbers[id] : NgramTrie.UNKNOWN);
  }

  private float predict(int word) {
    float score = 0;
    int context = right;
    int node;
    while ((node = table.find(context, word)) == NgramTable.ABSENT) {
      score += table.backoff(context);
      context = table.shorterState(context);
    }
    right = table.stateOf(node);
    if (!full) {
      if (context == left && table.extendsLeft(node)) {
        left = node;
      } else {
        full = true;
      }
    }
    return score + table.probability(node);
  }

  /** Appends a phrase, and returns how much its score changes in this context. */
  private float fill(long phrase) {
    if (left == ROOT && !full) {
      restore(phrase);
      return 0;
    }
    int count = 0;
    for (int node = leftOf(phrase); node != ROOT; node = table.context(node)) {
      prefixes[count++] = node;
    }
    float change = 0;
    int ownState = ROOT;
    while (count > 0) {
      int prefix = prefixes[--count];
      change += predict(table.word(prefix)) - table.probability(prefix);
      ownState = table.stateOf(prefix);
      if (full && right == ownState) {
        // The context is forgotten, so the rest of the phrase scores as it did alone.
        right = rightOf(phrase);
        return change;
      }
    }
    if (isFull(phrase)) {
      // The phrase's next word backs off from each context that reaches outside the phrase.
      for (int context = right; context != ownState; context = table.shorterState(context)) {
        change += table.backoff(context);
      }
      full = true;
      right = rightOf(phrase);
    }
    return change;
  }

  private static int leftOf(long state) {
    return (int) (state >>> 33);
  }

  private static boolean isFull(long state) {
    return (state & 1L << 32) != 0;
  }

  private static int rightOf(long state) {
    return (int) state;
  }
}
