package org.coppice.decoder;

import org.jspecify.annotations.Nullable;

/** Some consecutive source words, the rules that match them, and later their translations. */
final class Span {
  /**
   * A source side that matches the span in one way.
   *
   * @param promise the best rule's outlook plus each gap's best score
   */
  record Match(LabelTrie rules, @Nullable Gaps gaps, float promise, @Nullable Match next) {}

  final int start;
  final int end;

  /** The first of a chain. */
  @Nullable Match matches;

  /** The best promise, or with labels the best translation's score. */
  float best = Float.NEGATIVE_INFINITY;

  /** See {@link Outline}. */
  float loss = Float.POSITIVE_INFINITY;

  @Nullable Cell cell;

  Span(int start, int end) {
    this.start = start;
    this.end = end;
  }

  void add(LabelTrie rules, @Nullable Gaps gaps) {
    float promise = rules.outlook() + Gaps.bestOf(gaps);
    matches = new Match(rules, gaps, promise, matches);
    best = Math.max(best, promise);
  }

  /** Takes the translations, whose best score then stands in for the best promise. */
  void settle(Cell translations) {
    cell = translations;
    best = translations.all().best();
  }

  void lowerLoss(float lower) {
    if (lower < loss) {
      loss = lower;
    }
  }
}
