package org.coppice.core.features;

import org.coppice.api.model.Accumulator;
import org.coppice.api.model.Features;

/**
 * Features of two source words whose translations come in the opposite order (Tromble and Eisner
 * 2009). Their weighted sum is the log odds of that swap. A rule is charged for each pair of words
 * that it swaps, those under its gaps included, so the order of a translation scores alike however
 * rules cut it up.
 */
public interface OrderFeatures extends Features {
  /** Words further apart than this have no features. */
  int REACH = 19;

  /** Adds the values of swapping the words at two positions, of which the left is the lower. */
  void swap(int[] sentence, int left, int right, Accumulator values);
}
