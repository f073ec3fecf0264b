package org.coppice.decoder;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The spans that a match's gaps cover, last first.
 *
 * @param index of the last gap
 * @param best the sum of the spans' best scores
 */
record Gaps(ChartSpan span, int index, float best, @Nullable Gaps before) {
  /** Some gaps, or none, and then one more. */
  static Gaps of(@Nullable Gaps before, ChartSpan span) {
    return new Gaps(span, count(before), bestOf(before) + span.best, before);
  }

  static int count(@Nullable Gaps gaps) {
    return gaps == null ? 0 : gaps.index + 1;
  }

  static float bestOf(@Nullable Gaps gaps) {
    return gaps == null ? 0 : gaps.best;
  }

  /** The translations of the last gap. Gaps are filled before the spans around them. */
  Cell cell() {
    return Objects.requireNonNull(span.cell);
  }
}
