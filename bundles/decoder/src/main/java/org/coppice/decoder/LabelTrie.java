package org.coppice.decoder;

import org.coppice.api.grammar.Rule;

/**
 * The rules of one source side, by the labels of their gaps from left to right. The table is keyed
 * without labels, so they are matched only once a whole side has been found.
 */
sealed interface LabelTrie {
  /** A choice of the next gap's label. */
  record Branch(int[] labels, LabelTrie[] next) implements LabelTrie {}

  /**
   * Rules with the same gap labels, likeliest first.
   *
   * @param targets each rule's target side, at hand for the inner loop
   * @param scores each rule's weighted features, without target models and context
   */
  record Leaf(Rule[] rules, int[][] targets, float[] scores) implements LabelTrie {}
}
