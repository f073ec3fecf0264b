package org.coppice.forest.parse;

import java.util.List;
import org.coppice.api.decode.Derivation;
import org.coppice.api.grammar.Rule;
import org.coppice.core.grammar.Bispan;

/**
 * The best derivation so far of a bi-span with one label.
 *
 * @param lastResorts how many of its rules the decoder could not use
 */
record Item(Rule rule, Bispan span, List<Item> children, double score, int lastResorts) {
  static Item of(
      Rule rule, Bispan span, List<Item> children, double ruleScore, boolean isLastResort) {
    double score = ruleScore;
    int lastResorts = isLastResort ? 1 : 0;
    for (Item child : children) {
      score += child.score;
      lastResorts += child.lastResorts;
    }
    return new Item(rule, span, children, score, lastResorts);
  }

  Derivation toDerivation() {
    return new Derivation(
        rule,
        span.sourceStart(),
        span.sourceEnd(),
        children.stream().map(Item::toDerivation).toList());
  }
}
