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
record BispanItem(
    Rule rule, Bispan span, List<BispanItem> children, double score, int lastResorts) {
  static BispanItem of(
      Rule rule, Bispan span, List<BispanItem> children, double ruleScore, boolean isLastResort) {
    double score = ruleScore;
    int lastResorts = isLastResort ? 1 : 0;
    for (BispanItem child : children) {
      score += child.score;
      lastResorts += child.lastResorts;
    }
    return new BispanItem(rule, span, children, score, lastResorts);
  }

  Derivation toDerivation() {
    return new Derivation(
        rule,
        span.sourceStart(),
        span.sourceEnd(),
        children.stream().map(BispanItem::toDerivation).toList());
  }
}
