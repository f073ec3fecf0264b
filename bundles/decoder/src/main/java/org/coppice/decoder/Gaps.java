package org.coppice.decoder;

import org.jspecify.annotations.Nullable;

/**
 * The cells that a match's gaps cover, last first.
 *
 * @param index of the last gap
 * @param best the sum of the cells' best scores
 */
record Gaps(Cell cell, int index, float best, @Nullable Gaps before) {
  /** Some gaps, or none, and then one more. */
  static Gaps of(@Nullable Gaps before, Cell cell) {
    return new Gaps(cell, count(before), bestOf(before) + cell.all().scores()[0], before);
  }

  static int count(@Nullable Gaps gaps) {
    return gaps == null ? 0 : gaps.index + 1;
  }

  static float bestOf(@Nullable Gaps gaps) {
    return gaps == null ? 0 : gaps.best;
  }
}
