package org.coppice.api.learn;

import java.util.List;
import java.util.function.LongPredicate;
import org.coppice.api.corpus.Links;
import org.coppice.api.decode.Derivation;
import org.coppice.api.grammar.Rule;
import org.coppice.api.lm.TargetModel;
import org.coppice.api.model.Model;
import org.coppice.api.model.Weights;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A training pair, and the model as it would be had it never seen the pair, so far as the stage's
 * settings ask for that. It is valid only during the call that receives it.
 */
@ProviderType
public interface Example {
  /** In a look-up, a left-hand label that matches every label. */
  int ANY_LABEL = -1;

  /** The source sentence. */
  int[] source();

  /** Its translations. A training pair has one, and a dev sentence may have several. */
  List<int[]> references();

  /** The links between the source and the first reference; none for a dev sentence. */
  Links links();

  /** The table, target models and features to score with. */
  Model model();

  /** The calling thread's scorer for one of the target models. A new one is costly to make. */
  TargetModel.Scorer scorer(int targetModel);

  /** The weights, which do not change during a batch. */
  Weights weights();

  /** Which features are being learned, by id. A forest gives no others. It outlives the call. */
  LongPredicate learned();

  /**
   * How coarse a gradient may be. An expected count below this may be rounded at random to this or
   * to 0, so that it is right on average.
   */
  double grain();

  /**
   * The current derivation of the first reference, with glue on top. Where the table has no rule
   * for a node, it holds a rule of the kind {@link Rule.Kind#ADDED}, with no scores.
   */
  Derivation tree();

  /** Makes another derivation of the first reference the start of the next epoch. */
  void keep(Derivation tree);

  /** The most promising rules with this source side and these labels, best first. */
  List<Rule> rivals(int[] source, int label, int[] gapLabels);

  /** The rule with these sides and labels, however poor; null if there is none. */
  @Nullable Rule find(int[] source, int[] target, int label, int[] gapLabels);
}
