package org.coppice.api.model;

import org.coppice.api.corpus.Links;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Features of whole translations of one sentence. It belongs to one thread, and may keep a cache.
 */
@ConsumerType
@FunctionalInterface
public interface TranslationFeatures {
  /** Adds the dense values of a translation, given without markers, and its links to the source. */
  void add(int[] words, Links links, Accumulator values);
}
