package org.coppice.decoder;

import org.jspecify.annotations.Nullable;

/** Some consecutive source words, the rules that match them, and later their translations. */
final class ChartSpan {
  /**
   * A source side that matches the span in one way.
   *
   * @param estimate the best rule's optimistic score plus each gap's best score
   */
  record Match(LabelTrie rules, @Nullable Gaps gaps, float estimate, @Nullable Match next) {}

  final int start;
  final int end;

  /** The first of a chain. */
  @Nullable Match matches;

  /** The best estimate, or with labels the best translation's score. */
  float best = Float.NEGATIVE_INFINITY;

  /** See {@link CoarsePass}. */
  float loss = Float.POSITIVE_INFINITY;

  @Nullable Cell cell;

  ChartSpan(int start, int end) {
    this.start = start;
    this.end = end;
  }

  void add(LabelTrie rules, @Nullable Gaps gaps) {
    add(rules, gaps, rules.optimisticScore());
  }

  void add(LabelTrie rules, @Nullable Gaps gaps, float optimisticScore) {
    float estimate = optimisticScore + Gaps.bestOf(gaps);
    matches = new Match(rules, gaps, estimate, matches);
    best = Math.max(best, estimate);
  }

  /** Takes the translations, whose best score then replaces the best estimate. */
  void setCell(Cell translations) {
    cell = translations;
    best = translations.all().best();
  }

  void lowerLoss(float lower) {
    if (lower < loss) {
      loss = lower;
    }
  }
}
