package org.coppice.api.model;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.coppice.api.corpus.AlignedPair;
import org.coppice.api.grammar.Rule;
import org.osgi.annotation.versioning.ProviderType;

/**
 * All the features of a model, numbered. Immutable and thread-safe.
 *
 * <p>A dense feature's id is its index. The target models come first, in their order. A sparse id
 * has its function's number in the bits above {@link Accumulator#KEY_BITS}. Each sparse function
 * also has one dense feature, named after it: the weighted total of its sparse features. That
 * weight starts at 1, and lets a tuner scale the function as a whole. So a derivation's score is
 * always the product of its dense values and the dense weights.
 */
@ProviderType
public interface FeatureSpace {
  /**
   * Computes the features that need no target model. It belongs to one thread. It keeps what it
   * knows of a sentence array under a set of weights, so neither may change while it is in use.
   */
  @ProviderType
  interface Evaluator {
    /** The weighted features of a rule alone. */
    double scoreRule(Rule rule, Weights weights);

    /** The weighted features that an edge has beyond those of its rule. */
    double scoreContext(Edge edge, Weights weights);

    /** Adds the dense values of an edge and its rule, the sparse totals among them. */
    void addDense(Edge edge, Weights weights, double[] values);

    /**
     * Adds the dense values of a whole translation. Calls for one source array share their work.
     */
    void addTranslation(AlignedPair translation, double[] values);

    /**
     * Gives the dense and sparse values of an edge and its rule, times {@code scale}. No totals.
     */
    void extract(Edge edge, double scale, FeatureSink sink);

    /**
     * Does as {@link #extract} for several edges of one sentence, each times its amount. What they
     * do to the same word is added up first. If that comes to less than {@code grain}, it is
     * rounded at random to {@code grain} or to 0, so that it is right on average; equal sums are
     * rounded alike. So is the amount for the rest of an edge.
     */
    <E extends Edge> void extractSum(
        List<E> edges, ToDoubleFunction<E> amounts, double grain, FeatureSink sink);
  }

  /** Whether an id is a sparse feature's. */
  static boolean isSparse(long id) {
    return id >>> Accumulator.KEY_BITS != 0;
  }

  /** The names of the dense features, by index. */
  List<String> denseNames();

  /** The dense weights that tuning starts from, in a new array. */
  double[] initialWeights();

  /** Whether tuning may move a dense weight. */
  boolean isTunable(int index);

  /** The names of the sparse functions. The first has the number 1 in its ids. */
  List<String> sparseNames();

  /** Whether {@link Evaluator#scoreContext} can differ from 0 under these weights. */
  boolean readsContext(Weights weights);

  /** Whether {@link Evaluator#addTranslation} adds anything. */
  boolean readsTranslations();

  /** Any feature, in words. */
  String describe(long id);

  /** A new evaluator. */
  Evaluator evaluator();
}
