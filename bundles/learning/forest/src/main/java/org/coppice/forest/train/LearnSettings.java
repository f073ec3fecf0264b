package org.coppice.forest.train;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

@ObjectClassDefinition(name = "Forest training")
public @interface LearnSettings {
  /** What is learned from. */
  enum Pairs {
    /** Every training pair that has a reference derivation. */
    ALL,
    /** The training pairs that the decoder could translate exactly. */
    REACHABLE,
    /** The dev set. */
    DEV
  }

  /** What a learner's gradient lowers. */
  enum Objective {
    /** Minus the log of the references' share of the probability, as in the paper. */
    LIKELIHOOD,
    /** The expected cost. */
    RISK
  }

  @AttributeDefinition(description = "The learner")
  String use() default "adagrad";

  @AttributeDefinition(description = "The forest generator")
  String forest() default "packed";

  @AttributeDefinition(
      description =
          "What gradients lower: the improbability of the references, or the expected number of wrong words")
  Objective objective() default Objective.RISK;

  @AttributeDefinition(description = "The operators that change reference trees and make rivals")
  String[] operators() default {"lexicalize", "generalize", "split", "merge"};

  @AttributeDefinition(description = "The sparse feature templates to learn")
  String[] features() default {
    "word-context",
    "class-context",
    "drop-context",
    "wide-context",
    "target-class",
    "sentence-ends",
    "word-bias",
    "word-order"
  };

  @AttributeDefinition(
      description =
          "Templates whose weights are dropped after learning, having absorbed the forests' biases")
  String[] discard() default {"word-bias"};

  @AttributeDefinition(
      description = "The pairs to learn from; dev needs a generator that decodes, such as kbest")
  Pairs pairs() default Pairs.ALL;

  @AttributeDefinition(
      description = "Learn from a random sample of at most this many pairs; 0 for all",
      min = "0")
  int sample() default 0;

  @AttributeDefinition(description = "The passes over the pairs", min = "1")
  int epochs() default 1;

  @AttributeDefinition(
      description =
          "Translate the dev set after each epoch and keep the best; false keeps the last")
  boolean chooseEpoch() default false;

  @AttributeDefinition(
      description = "The pairs whose forests are made in parallel under the same weights",
      min = "1")
  int batch() default 32;

  @AttributeDefinition(
      description =
          "Learn on this many shards side by side, and mix their weights; 0 is one, or on a cluster one for each 25,000 pairs and at least two",
      min = "0")
  int shards() default 0;

  @AttributeDefinition(
      description = "How many times in an epoch the shards are mixed",
      min = "1",
      max = "1000")
  int mixes() default 6;

  @AttributeDefinition(
      description =
          "The most rules of one source side that compete; below 20, a quarter of them are drawn from the rest of the best 20",
      min = "1")
  int rivals() default 8;

  @AttributeDefinition(
      description = "Score each pair's rules as if the table had been made without that pair")
  boolean leaveOneOut() default true;

  @AttributeDefinition(
      description =
          "Cut the corpus into this many folds, and score each with language models of the others; 1 uses the model's own",
      min = "1",
      max = "100")
  int folds() default 4;

  @AttributeDefinition(
      description =
          "The factor on the tuned dense weights, which sets how peaked a forest is; 0 calibrates it on a sample",
      min = "0")
  double scale() default 0;

  @AttributeDefinition(
      description =
          "How fast the dense weights move, as a share of the learner's rate; 0 fixes them",
      min = "0")
  double denseRate() default 0;

  @AttributeDefinition(description = "Bi-parse only with bi-spans whose edge words are linked")
  boolean tight() default false;

  @AttributeDefinition(
      description = "The most source words that the bi-parser covers with one rule and its gaps",
      min = "1")
  int parseSpan() default 20;

  @AttributeDefinition(
      description =
          "The weight of the log of a rule's count in bi-parsing, which favours small rules",
      min = "0")
  double countPrior() default 0;

  @AttributeDefinition(
      description = "Keep added rules out of reference trees wherever others will do")
  boolean avoidAdded() default true;

  @AttributeDefinition(
      description =
          "In a gradient, round an expected count below this at random to it or to 0, which saves time and memory",
      min = "0",
      max = "1")
  double grain() default 0.05;

  @AttributeDefinition(description = "Drop sparse weights whose size is at most this", min = "0")
  double leastWeight() default 0.02;

  @AttributeDefinition(
      description =
          "The tuner that then weighs the dense features and each template's total on the dev set, or none")
  String tuner() default "min-risk";

  @AttributeDefinition(description = "The beam on the dev set; 0 for the decoder's", min = "0")
  int beam() default 0;

  @AttributeDefinition(description = "The weight set whose dense weights learning starts from")
  String from() default "dense";

  @AttributeDefinition(description = "The name to save the weights under")
  String saveAs() default "default";
}
