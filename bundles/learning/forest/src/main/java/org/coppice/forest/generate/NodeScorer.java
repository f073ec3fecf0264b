package org.coppice.forest.generate;

import java.util.Arrays;
import org.coppice.api.decode.Derivation;
import org.coppice.api.grammar.Rule;
import org.coppice.api.learn.Example;
import org.coppice.api.model.FeatureSpace;
import org.coppice.api.model.Weights;
import org.jspecify.annotations.Nullable;

/** Makes the scored nodes of one pair. */
final class NodeScorer {
  private final Example example;
  private final int[] source;
  private final Weights weights;
  private final FeatureSpace.Evaluator evaluator;
  private final TargetModelContext[] contexts;

  /** The place whose own log probabilities are at hand. Most changes in a row share theirs. */
  private @Nullable ScoredNode place;

  private final float[] ofPlace;

  NodeScorer(Example example, FeatureSpace.Evaluator evaluator) {
    this.example = example;
    this.source = example.source();
    this.weights = example.weights();
    this.evaluator = evaluator;
    int models = example.model().targetModels().size();
    int[] reference = example.references().get(0);
    this.contexts = new TargetModelContext[models];
    Arrays.setAll(contexts, i -> new TargetModelContext(example.scorer(i), i, reference));
    this.ofPlace = new float[models];
  }

  /** Whether a rule would be in the forest even if it were wrong. */
  boolean isAmongRivals(Rule rule) {
    return example.rivals(rule.source(), rule.label(), rule.gapLabels()).contains(rule);
  }

  /** The nodes of a reference derivation. */
  ScoredNode tree(Derivation derivation) {
    return tree(derivation, 0);
  }

  private ScoredNode tree(Derivation derivation, int targetStart) {
    Rule rule = derivation.rule();
    ScoredNode[] children = new ScoredNode[rule.arity()];
    int position = targetStart;
    for (int symbol : rule.target()) {
      if (Rule.isGap(symbol)) {
        int gap = Rule.gapIndex(symbol);
        children[gap] = tree(derivation.children().get(gap), position);
        position += children[gap].length;
      } else if (rule.kind() != Rule.Kind.GLUE) {
        position++;
      }
    }
    ScoredNode node = node(rule, derivation.start(), children, targetStart);
    node.isInTree = true;
    return node;
  }

  ScoredNode node(Rule rule, int start, ScoredNode[] children, int targetStart) {
    int[] side = rule.source();
    int[] positions = new int[side.length + 1];
    positions[0] = start;
    int gap = 0;
    for (int i = 0; i < side.length; i++) {
      positions[i + 1] = Rule.isGap(side[i]) ? children[gap++].end() : positions[i] + 1;
    }
    return scored(new ScoredNode(rule, source, positions, children, targetStart, contexts.length));
  }

  /** A node like another, but for its rule. Nothing is built on it, so it gets no states. */
  ScoredNode rival(Rule rule, ScoredNode like) {
    ScoredNode node =
        new ScoredNode(rule, source, like.positions, like.children, ScoredNode.UNPLACED, 0);
    node.score = ownScore(node);
    return node;
  }

  private double ownScore(ScoredNode node) {
    return evaluator.scoreRule(node.rule, weights) + evaluator.scoreContext(node, weights);
  }

  private ScoredNode scored(ScoredNode node) {
    node.score = ownScore(node);
    for (TargetModelContext model : contexts) {
      model.score(node);
    }
    return node;
  }

  /** What each target model's log probability of the sentence gains by a replacement. */
  float[] targetChange(ScoredNode old, ScoredNode replacement) {
    moveTo(old);
    float[] change = new float[contexts.length];
    for (int i = 0; i < change.length; i++) {
      change[i] = contexts[i].inPlace(replacement, old) - ofPlace[i];
    }
    return change;
  }

  /** The same for another target side in one node. */
  float[] targetChange(ScoredNode old, int[] target) {
    moveTo(old);
    float[] change = new float[contexts.length];
    for (int i = 0; i < change.length; i++) {
      change[i] = contexts[i].inPlace(target, old) - ofPlace[i];
    }
    return change;
  }

  private void moveTo(ScoredNode old) {
    for (int i = 0; i < contexts.length && !old.equals(place); i++) {
      ofPlace[i] = contexts[i].inPlace(old, old);
    }
    place = old;
  }

  double weigh(float[] targetChange) {
    double score = 0;
    for (int i = 0; i < targetChange.length; i++) {
      score += weights.dense(i) * targetChange[i];
    }
    return score;
  }
}
