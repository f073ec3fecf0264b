package org.coppice.core.layer;

import java.util.Map;

/** What a model knows of single words. It tells good word links from bad ones. */
@FunctionalInterface
public interface Lexicon {
  /** Knows no word. */
  Lexicon NONE = word -> Map.of();

  /** A word's translations in lower case, each with a strength between 0 and 1. */
  Map<String, Double> translations(String word);
}
