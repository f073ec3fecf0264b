package org.coppice.core.model;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.LongSet;

/**
 * A Bloom filter of the ids that have weights. Most features that a search meets have none, and the
 * filter says so from a twentieth of the memory that the weights take. Immutable.
 */
final class IdFilter {
  private static final int IDS_PER_WORD = 6;

  private final long[] words;

  IdFilter(LongSet ids) {
    long[] filled = new long[1 + ids.size() / IDS_PER_WORD];
    ids.forEach(
        (long id) -> {
          long hash = HashCommon.murmurHash3(id);
          filled[wordOf(hash, filled)] |= bitsOf(hash);
        });
    words = filled;
  }

  /**
   * Gives 0 for an id that may have a weight, and else not. It has no branch, so the cache misses
   * of several calls overlap.
   */
  long absence(long id) {
    long hash = HashCommon.murmurHash3(id);
    return ~words[wordOf(hash, words)] & bitsOf(hash);
  }

  private static int wordOf(long hash, long[] words) {
    return (int) (((hash >>> Integer.SIZE) * words.length) >>> Integer.SIZE);
  }

  private static long bitsOf(long hash) {
    return (1L << hash) | (1L << (hash >>> 6)) | (1L << (hash >>> 12));
  }
}
