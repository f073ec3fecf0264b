package org.coppice.decoder;

/**
 * The surviving items of a span, best first, with what the inner loop needs of them side by side.
 *
 * @param end where the span ends
 * @param states for each item in turn, one state for each target model
 */
record Beam(int end, int[] items, float[] scores, long[] states) {
  int size() {
    return items.length;
  }
}
