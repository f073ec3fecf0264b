package org.coppice.forest.generate;

import it.unimi.dsi.fastutil.floats.FloatArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import java.util.List;
import org.coppice.api.decode.Derivation;
import org.coppice.api.grammar.Rule;
import org.coppice.api.learn.Node;

/** A node of a reference tree or of a proposal, with its score and its target-model states. */
final class ScoredNode extends RuleApplication implements Node {
  static final ScoredNode[] NONE = {};
  static final int UNPLACED = -1;

  /** The generation replaces a child of the current tree by another with the same spans. */
  final ScoredNode[] children;

  /** The number of words that it yields. */
  final int length;

  /** Its state under each target model. */
  final long[] states;

  /** The log probability of its words under each target model. */
  final float[] logProbabilities;

  private final int targetStart;

  /** The weighted features of its own rule, without the target models. */
  double score;

  boolean isInTree;

  /** Whether its rule is right, but too unpromising to be among the rivals. */
  boolean isUnranked;

  ScoredNode(
      Rule rule,
      int[] sentence,
      int[] positions,
      ScoredNode[] children,
      int targetStart,
      int models) {
    super(rule, sentence, positions);
    this.children = children;
    this.targetStart = targetStart;
    this.states = models == 0 ? LongArrays.EMPTY_ARRAY : new long[models];
    this.logProbabilities = models == 0 ? FloatArrays.EMPTY_ARRAY : new float[models];
    int words = rule.kind() == Rule.Kind.GLUE ? 0 : rule.target().length - children.length;
    for (ScoredNode child : children) {
      words += child.length;
    }
    this.length = words;
  }

  /** Whether its rule is one that the table lacks. Its score then compares with no other. */
  boolean isUnscored() {
    return rule.kind() == Rule.Kind.ADDED && rule.scores().length == 0;
  }

  boolean isGlue() {
    return rule.kind() == Rule.Kind.GLUE;
  }

  Derivation toDerivation() {
    Derivation[] below = new Derivation[children.length];
    Arrays.setAll(below, gap -> children[gap].toDerivation());
    return new Derivation(rule, start(), end(), List.of(below));
  }

  @Override
  public Node child(int gap) {
    return children[gap];
  }

  @Override
  public int targetStart() {
    return targetStart;
  }

  @Override
  public int targetEnd() {
    return targetStart == UNPLACED ? UNPLACED : targetStart + length;
  }
}
