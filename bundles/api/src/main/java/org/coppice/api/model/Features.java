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

  /**
   * Whether {@link #link}, {@link #targetWord} or {@link #droppedWord} adds anything. Prefer them
   * to {@link #edge}. Callers keep their results for a sentence, and they score a translation alike
   * however rules cut it up, so a learner cannot latch on to the shape of its reference trees.
   */
  default boolean readsWords() {
    return false;
  }

  /** Adds the values of a link between a position of the source sentence and a target word. */
  default void link(int[] sentence, int position, int target, Accumulator values) {}

  /**
   * Adds the values of one word of the translation.
   *
   * @param position its first link. Without one, that of the next linked word or the start of the
   *     next gap in its rule's target side; failing those, the last position under the rule
   */
  default void targetWord(int[] sentence, int position, int target, Accumulator values) {}

  /** Adds the values of a source word that a rule covers and does not link. */
  default void droppedWord(int[] sentence, int position, Accumulator values) {}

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
