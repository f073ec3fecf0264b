package org.coppice.feature.functions.sparse;

import org.coppice.api.text.Vocabulary;

/** A template whose numbers are places around a word. They are shown as offsets from it. */
abstract class NearTemplate extends ContextTemplate {
  /** The place of the word itself. */
  static final int REACH = 2;

  static final int PLACES = 2 * REACH + 1;

  NearTemplate(Vocabulary vocabulary, String... patterns) {
    super(vocabulary, patterns);
  }

  @Override
  final String spell(int place) {
    return (place > REACH ? "+" : "") + (place - REACH);
  }
}
