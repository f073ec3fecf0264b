package org.coppice.feature.functions.sparse;

import org.coppice.api.text.Vocabulary;

/** A {@link WordTemplate} whose features belong to single words in their source context. */
abstract class ContextTemplate extends WordTemplate {
  /**
   * The value of a feature that fires with many like it. AdaGrad moves each at the same rate, so at
   * full value the crowd would learn a pair by heart before the others had their turn.
   */
  static final double ONE_OF_MANY = 0.5;

  ContextTemplate(Vocabulary vocabulary, String... patterns) {
    super(vocabulary, patterns);
  }

  @Override
  public final boolean readsWords() {
    return true;
  }
}
