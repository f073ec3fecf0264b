package org.coppice.decoder;

/**
 * The surviving items of a span, best first. There is at least one.
 *
 * @param end where the span ends
 * @param best the first item's score
 */
record Beam(int end, int[] items, float best) {
  int size() {
    return items.length;
  }
}
