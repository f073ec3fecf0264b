package org.coppice.api.rescore;

import java.util.List;
import java.util.function.IntFunction;
import org.coppice.api.model.Accumulator;
import org.coppice.api.model.TranslationFeatures;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Features of whole translations that are a sum over their words, each given those before it. The
 * decoder lets them steer its search through the forest, and explanations name the words that they
 * doubt. Return one from {@link org.coppice.api.model.Features#forSentence}.
 */
@ConsumerType
public interface PrefixFeatures extends TranslationFeatures {
  /**
   * Adds the dense values of the last word of each prefix, to the accumulator for its index. A
   * whole translation's last word is {@link org.coppice.api.text.Vocabulary#END}, and the values of
   * all its prefixes must add up to those that {@link #add} gives.
   */
  void addLastWords(List<int[]> prefixes, IntFunction<Accumulator> values);

  /** How likely each word of a translation is after those before it, from 0 to 1. */
  double[] probabilities(int[] words);
}
