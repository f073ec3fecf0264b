package org.coppice.api.model;

import java.util.List;
import org.coppice.api.grammar.Rule;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Features of rules, and of rules in their source context. Immutable and thread-safe. Decoding and
 * training run the same code, in their inner loops: allocate nothing.
 */
@ConsumerType
public interface Features {
  /** The names of the dense features, without white space. */
  default List<String> denseNames() {
    return List.of();
  }

  /** The weight that tuning starts a dense feature from. */
  default double initialWeight(int index) {
    return 0;
  }

  /** Whether tuning may move a dense feature's weight. */
  default boolean isTunable(int index) {
    return true;
  }

  /** Whether there are sparse features. */
  default boolean isSparse() {
    return false;
  }

  /** Whether {@link #edge} adds anything. */
  default boolean readsContext() {
    return false;
  }

  /** Adds the values that depend on the rule alone. Callers keep the result for each rule. */
  default void rule(Rule rule, Accumulator values) {}

  /** Adds the values that depend on where the rule is applied. Not called for glue rules. */
  default void edge(Edge edge, Accumulator values) {}

  /** Whether {@link #forSentence} adds anything. The decoder then rescores a k-best list. */
  default boolean readsTranslations() {
    return false;
  }

  /** The dense features of whole translations of one sentence, which no search can see early. */
  default TranslationFeatures forSentence(int[] sentence) {
    return (words, links, values) -> {};
  }

  /** A sparse feature, in words. */
  default String describe(long key) {
    return Long.toHexString(key);
  }
}
