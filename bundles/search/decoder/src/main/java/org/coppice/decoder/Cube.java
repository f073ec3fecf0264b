package org.coppice.decoder;

import it.unimi.dsi.fastutil.ints.IntArrays;

/**
 * Rules that match a span in one way. Its first axis is the rules, and each gap's beam is another.
 */
final class Cube {
  final RuleList rules;
  final Beam[] gaps;
  final int start;

  /** The rules that come first on their axis, where the list's own order is not the best. */
  private final int[] firstRules;

  Cube(RuleList rules, Beam[] gaps, int start) {
    this(rules, gaps, start, IntArrays.EMPTY_ARRAY);
  }

  private Cube(RuleList rules, Beam[] gaps, int start, int[] firstRules) {
    this.firstRules = firstRules;
    this.rules = rules;
    this.gaps = gaps;
    this.start = start;
  }

  /** The one cube of a match whose rules have no labels to choose. */
  static Cube of(ChartSpan.Match match, int start) {
    Beam[] beams = new Beam[Gaps.count(match.gaps())];
    for (Gaps gap = match.gaps(); gap != null; gap = gap.before()) {
      beams[gap.index()] = gap.cell().all();
    }
    return new Cube((RuleList) match.rules(), beams, start);
  }

  /** The same cube, with its first rules in another order. */
  Cube startingWith(int[] order) {
    return new Cube(rules, gaps, start, order);
  }

  /** The index in the list of the rule at a place on the first axis. */
  int ruleAt(int rank) {
    return rank < firstRules.length ? firstRules[rank] : rank;
  }

  int axes() {
    return gaps.length + 1;
  }

  int length(int axis) {
    return axis == 0 ? rules.size() : gaps[axis - 1].size();
  }
}
