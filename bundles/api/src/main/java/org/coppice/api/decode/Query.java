package org.coppice.api.decode;

import java.util.List;

/**
 * A sentence to translate.
 *
 * @param words its word ids, without markers; give each unknown word an id past the vocabulary's
 * @param size how many translations are wanted
 * @param distinct whether they must differ in their words, not only in their derivations
 * @param options translations that the caller supplies for some spans
 */
public record Query(int[] words, int size, boolean distinct, List<SpanOption> options) {
  /** Asks for the best translation. */
  public static Query best(int[] words) {
    return new Query(words, 1, false, List.of());
  }
}
