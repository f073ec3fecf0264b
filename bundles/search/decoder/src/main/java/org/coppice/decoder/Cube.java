package org.coppice.decoder;

/**
 * Rules that match a span in one way. Its first axis is the rules, and each gap's beam is another.
 */
final class Cube {
  final RuleList rules;
  final Beam[] gaps;
  final int start;

  Cube(RuleList rules, Beam[] gaps, int start) {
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

  int axes() {
    return gaps.length + 1;
  }

  int length(int axis) {
    return axis == 0 ? rules.size() : gaps[axis - 1].size();
  }
}
