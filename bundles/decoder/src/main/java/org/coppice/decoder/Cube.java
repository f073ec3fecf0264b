package org.coppice.decoder;

/**
 * Rules that match a span in one way. Its first axis is the rules, and each gap's beam is another.
 */
final class Cube {
  final LabelTrie.Leaf rules;
  final Beam[] gaps;
  final int start;

  Cube(LabelTrie.Leaf rules, Beam[] gaps, int start) {
    this.rules = rules;
    this.gaps = gaps;
    this.start = start;
  }

  int axes() {
    return gaps.length + 1;
  }

  int length(int axis) {
    return axis == 0 ? rules.scores().length : gaps[axis - 1].size();
  }
}
