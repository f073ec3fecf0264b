package org.coppice.forest.parse;

import java.util.List;
import org.coppice.forest.rules.RuleFilter;
import org.coppice.forest.rules.SideHashes;
import org.jspecify.annotations.Nullable;

/**
 * The start of a source side, matched against the sentence.
 *
 * @param previous the match without its last symbol; null for the empty match
 * @param gap the cell that fills the last symbol; null if that is a word
 */
record DottedRule(
    @Nullable DottedRule previous,
    int symbol,
    @Nullable BispanCell gap,
    long hash,
    int length,
    int gaps) {
  static final DottedRule EMPTY = new DottedRule(null, 0, null, SideHashes.EMPTY, 0, 0);

  /** Adds the match with one more symbol to a list, unless no rule starts so. */
  void extend(int next, @Nullable BispanCell filler, RuleFilter filter, List<DottedRule> dots) {
    long longer = SideHashes.extend(hash, next);
    int allGaps = filler == null ? gaps : gaps + 1;
    if (filter.allowsShape(length + 1, allGaps, gap != null && filler != null)
        && filter.mayHavePrefix(longer)) {
      dots.add(new DottedRule(this, next, filler, longer, length + 1, allGaps));
    }
  }

  int[] symbols() {
    int[] symbols = new int[length];
    for (DottedRule dot = this; dot.previous != null; dot = dot.previous) {
      symbols[dot.length - 1] = dot.symbol;
    }
    return symbols;
  }

  /** Puts the cells of its gaps into a list, in source order. */
  void addGaps(List<BispanCell> cells) {
    if (previous != null) {
      previous.addGaps(cells);
    }
    if (gap != null) {
      cells.add(gap);
    }
  }
}
