package org.coppice.forest.generate;

import it.unimi.dsi.fastutil.booleans.BooleanArrays;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.coppice.api.grammar.Rule;
import org.jspecify.annotations.Nullable;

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
  private boolean[] isMatched = {};

  /** The kept subtrees with which {@link #right} was spelled. Most changes in a row share them. */
  private ScoredNode[] spelledWith = ScoredNode.NONE;

  private @Nullable ScoredNode spelled;

  /** The cost of one fragment in another's place. The subtrees that both have count as one word. */
  double of(ScoredNode reference, ScoredNode rival, ScoredNode[] shared) {
    if (!reference.equals(spelled) || shared != spelledWith) {
      spell(reference, shared, right);
      spelled = reference;
      spelledWith = shared;
    }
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
    int[] ofRight = right.elements();
    int[] ofWrong = wrong.elements();
    // The marks at the edges are words of both.
    int first = 1 - reach;
    int lost = 0;
    isMatched = BooleanArrays.grow(isMatched, wrong.size());
    Arrays.fill(isMatched, 0, wrong.size(), false);
    for (int i = first; i < right.size() - 1; i++) {
      int at = first;
      while (at < wrong.size() - 1
          && (ofWrong[at] != ofRight[i]
              || ofWrong[at + reach] != ofRight[i + reach]
              || isMatched[at])) {
        at++;
      }
      if (at < wrong.size() - 1) {
        isMatched[at] = true;
      } else {
        lost++;
      }
    }
    return lost;
  }
}
