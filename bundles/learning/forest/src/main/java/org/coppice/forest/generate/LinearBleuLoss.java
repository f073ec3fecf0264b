package org.coppice.forest.generate;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import org.coppice.api.grammar.Rule;

/**
 * The cost of a wrong fragment: a linear approximation of the BLEU that it loses (after Tromble et
 * al. 2008), in which one wrong word costs 1. It counts the reference's words and word pairs that
 * are lost. A pair weighs more, since the longer n-grams break where pairs do.
 */
final class LinearBleuLoss {
  private static final double WORD = 0.2;
  private static final double PAIR = 0.4;

  /** Makes a word too many cost as much as a word too few, so that length does not drift. */
  private static final double LENGTH = 0.3;

  private static final double LEAST = 0.1;
  private static final int EDGE = Integer.MIN_VALUE;

  private final IntArrayList right = new IntArrayList();
  private final IntArrayList wrong = new IntArrayList();
  private final LongArrayList unmatched = new LongArrayList();

  /** The cost of one fragment in another's place. The subtrees that both have count as one word. */
  double of(ScoredNode reference, ScoredNode rival, ScoredNode[] shared) {
    spell(reference, shared, right);
    spell(rival, shared, wrong);
    return Math.max(
        LEAST, WORD * lost(0) + PAIR * lost(1) + LENGTH * (rival.length - reference.length));
  }

  private static void spell(ScoredNode top, ScoredNode[] shared, IntArrayList words) {
    words.clear();
    words.add(EDGE);
    addWords(top, shared, words);
    words.add(EDGE);
  }

  private static void addWords(ScoredNode node, ScoredNode[] shared, IntArrayList words) {
    for (int i = 0; i < shared.length; i++) {
      if (shared[i].equals(node)) {
        words.add(Rule.gap(i));
        return;
      }
    }
    for (int symbol : node.rule.target()) {
      if (Rule.isGap(symbol)) {
        addWords(node.children[Rule.gapIndex(symbol)], shared, words);
      } else {
        words.add(symbol);
      }
    }
  }

  /** How many words, each with the one so far after it, the wrong fragment lacks. */
  private int lost(int reach) {
    unmatched.clear();
    for (int i = 0; i + reach < right.size(); i++) {
      unmatched.add(pair(right, i, reach));
    }
    for (int i = 0; i + reach < wrong.size(); i++) {
      unmatched.rem(pair(wrong, i, reach));
    }
    return unmatched.size();
  }

  private static long pair(IntArrayList words, int first, int reach) {
    return (long) words.getInt(first) << Integer.SIZE
        | Integer.toUnsignedLong(words.getInt(first + reach));
  }
}
