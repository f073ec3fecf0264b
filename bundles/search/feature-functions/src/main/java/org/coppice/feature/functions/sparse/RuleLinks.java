package org.coppice.feature.functions.sparse;

import org.coppice.api.corpus.Links;
import org.coppice.api.grammar.Rule;

/** Questions about a rule's word links. Rules are short, so each is a plain scan. */
final class RuleLinks {
  /** The answer for a word without a link. */
  static final int UNLINKED = -1;

  private RuleLinks() {}

  /** The first target position of a source symbol: that of its gap, or of its first link. */
  static int targetOf(Rule rule, int symbol) {
    int[] source = rule.source();
    if (Rule.isGap(source[symbol])) {
      int gap = 0;
      for (int i = 0; i < symbol; i++) {
        gap += Rule.isGap(source[i]) ? 1 : 0;
      }
      return indexOf(rule.target(), Rule.gap(gap), 0);
    }
    Links links = rule.links();
    for (int link = 0; link < links.size(); link++) {
      if (links.source(link) == symbol) {
        return links.target(link);
      }
    }
    return UNLINKED;
  }

  /** The first source position of a target symbol: that of its gap, or of its first link. */
  static int sourceOf(Rule rule, int symbol) {
    int word = rule.target()[symbol];
    if (Rule.isGap(word)) {
      return indexOf(rule.source(), Rule.GAP, Rule.gapIndex(word));
    }
    Links links = rule.links();
    for (int link = 0; link < links.size(); link++) {
      if (links.target(link) == symbol) {
        return links.source(link);
      }
    }
    return UNLINKED;
  }

  private static int indexOf(int[] side, int symbol, int skipped) {
    int left = skipped;
    int index = 0;
    while (side[index] != symbol || left-- > 0) {
      index++;
    }
    return index;
  }
}
