package org.coppice.decoder;

import org.coppice.api.grammar.Rule;

/**
 * The rules of one source side, by the labels of their gaps from left to right. The table is keyed
 * without labels, so they are matched only once a whole side has been found.
 */
sealed interface LabelTrie {
  /** The most that any of the rules scores, with the target models' guess at its words. */
  float outlook();

  /** A choice of the next gap's label, the best outlook first. */
  record Branch(int[] labels, float[] outlooks, LabelTrie[] next) implements LabelTrie {
    @Override
    public float outlook() {
      return outlooks[0];
    }
  }

  /**
   * Rules with the same gap labels, likeliest first.
   *
   * @param targets each rule's target side, at hand for the inner loop
   * @param scores each rule's weighted features, without target models and context
   */
  record Leaf(Rule[] rules, int[][] targets, float[] scores, @Override float outlook)
      implements LabelTrie {}
}
