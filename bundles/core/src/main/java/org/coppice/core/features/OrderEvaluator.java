package org.coppice.core.features;

import org.coppice.api.model.FeatureSink;
import org.coppice.api.model.FeatureSpace;
import org.coppice.api.model.Weights;

/** An evaluator that lets training treat {@link OrderFeatures} apart from the rules. */
public interface OrderEvaluator extends FeatureSpace.Evaluator {
  /** Whether any order features have a say under these weights. */
  boolean weighsOrder(Weights weights);

  /** Gives the values of swapping two words, whose weighted sum is the log odds of that. */
  void extractSwap(int[] sentence, int left, int right, FeatureSink sink);

  /** An evaluator of the same features that charges no edge for its swaps. */
  FeatureSpace.Evaluator withoutOrder();
}
