package org.coppice.signs.grammar;

import java.util.List;
import org.coppice.signs.feature.FeatureStructure;

/**
 * A rule for generation, with at most two daughters.
 *
 * @param term the mother and the daughters, as in a {@link Production}
 * @param words the words that the rule itself writes before, between and after its daughters
 * @param linked whether its two daughters share an index
 */
public record BinaryRule(
    FeatureStructure term, List<List<String>> words, boolean linked, String origin) {
  /** The number of daughters. */
  public int arity() {
    return words.size() - 1;
  }

  /** The value of the term that is the daughter at a position. */
  public int daughter(int position) {
    return term.get(FeatureStructure.ROOT, Production.slot(position));
  }

  /** The category of the daughter at a position. */
  public int category(int position) {
    return term.category(daughter(position));
  }
}
