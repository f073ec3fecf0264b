package org.coppice.forest.generate;

import it.unimi.dsi.fastutil.longs.LongArrays;
import org.coppice.api.grammar.Rule;
import org.coppice.api.lm.TargetModel;
import org.coppice.api.text.Vocabulary;

/**
 * One target model's view of a reference. It keeps the state of every prefix and suffix, so what a
 * changed phrase does to the whole sentence's score takes one join, however deep the phrase lies.
 */
final class TargetModelContext {
  private static final int[] BETWEEN = {Rule.gap(0), Rule.gap(1), Rule.gap(2)};
  private static final int[] NOTHING = {};
  private static final int[] ONLY_GAP = {Rule.gap(0)};

  private final TargetModel.Scorer scorer;
  private final int model;
  private final long[] before;
  private final long[] after;
  private long[] gapStates = new long[BETWEEN.length];

  TargetModelContext(TargetModel.Scorer scorer, int model, int[] reference) {
    this.scorer = scorer;
    this.model = model;
    int length = reference.length;
    before = new long[length + 1];
    after = new long[length + 1];
    before[0] = stateOf(new int[] {Vocabulary.START}, 0);
    after[length] = stateOf(new int[] {Vocabulary.END}, 0);
    int[] append = {Rule.gap(0), 0};
    int[] prepend = {0, Rule.gap(0)};
    for (int i = 0; i < length; i++) {
      append[1] = reference[i];
      before[i + 1] = stateOf(append, before[i]);
      prepend[0] = reference[length - 1 - i];
      after[length - 1 - i] = stateOf(prepend, after[length - i]);
    }
  }

  private long stateOf(int[] target, long gapState) {
    gapStates[0] = gapState;
    scorer.join(target, gapStates);
    return scorer.state();
  }

  /** Gives a node its state and log probability, from its children's. */
  void score(ScoredNode node) {
    ScoredNode[] children = node.children;
    gapStates = LongArrays.grow(gapStates, children.length);
    float sum = 0;
    for (int gap = 0; gap < children.length; gap++) {
      gapStates[gap] = children[gap].states[model];
      sum += children[gap].logProbabilities[model];
    }
    node.logProbabilities[model] = sum + scorer.join(withoutMarkers(node), gapStates);
    node.states[model] = scorer.state();
  }

  /**
   * {@link #inPlace} for another target side over a reference node's children. It reads the side
   * once, after the words before it, where a node is scored alone and then again in its place.
   */
  float inPlace(int[] target, ScoredNode place) {
    ScoredNode[] children = place.children;
    int gaps = children.length;
    gapStates = LongArrays.grow(gapStates, gaps + 2);
    float below = 0;
    for (int gap = 0; gap < gaps; gap++) {
      gapStates[gap] = children[gap].states[model];
      below += children[gap].logProbabilities[model];
    }
    gapStates[gaps] = before[place.targetStart()];
    gapStates[gaps + 1] = after[place.targetEnd()];
    int[] whole = new int[target.length + 2];
    whole[0] = Rule.gap(gaps);
    System.arraycopy(target, 0, whole, 1, target.length);
    whole[target.length + 1] = Rule.gap(gaps + 1);
    return below + scorer.join(whole, gapStates);
  }

  /** The markers are part of the prefixes and suffixes. */
  private static int[] withoutMarkers(ScoredNode node) {
    if (!node.isGlue() || node.children.length == 2) {
      return node.rule.target();
    }
    return node.children.length == 0 ? NOTHING : ONLY_GAP;
  }

  /**
   * The sentence's log probability with a node in a reference node's place, less a constant of that
   * place.
   */
  float inPlace(ScoredNode node, ScoredNode place) {
    gapStates[0] = before[place.targetStart()];
    gapStates[1] = node.states[model];
    gapStates[2] = after[place.targetEnd()];
    return node.logProbabilities[model] + scorer.join(BETWEEN, gapStates);
  }
}
