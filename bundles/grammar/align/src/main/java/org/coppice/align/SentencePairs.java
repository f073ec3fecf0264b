package org.coppice.align;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.function.IntConsumer;
import org.coppice.api.cluster.Shard;
import org.coppice.api.corpus.Bitext;

/**
 * A block of the pairs that an aligner learns from. One that cannot be aligned is empty on both
 * sides.
 *
 * @param types one more than the highest word id
 */
record SentencePairs(int[][] source, int[][] target, int types) {
  /** The most words on a side. Time grows with the square of the length, or worse. */
  static final int MAX_LENGTH = 1000;

  private static final int BETWEEN_CHECK_INS = 256;

  static SentencePairs of(Bitext corpus, int from, int to) {
    int[][] source = new int[to - from][];
    int[][] target = new int[to - from][];
    for (int pair = 0; pair < source.length; pair++) {
      source[pair] = corpus.source().get(from + pair);
      target[pair] = corpus.target().get(from + pair);
      if (!alignable(source[pair], target[pair])) {
        source[pair] = IntArrays.EMPTY_ARRAY;
        target[pair] = IntArrays.EMPTY_ARRAY;
      }
    }
    return new SentencePairs(source, target, corpus.vocabulary().size());
  }

  static boolean alignable(int[] source, int[] target) {
    return Math.min(source.length, target.length) > 0
        && Math.max(source.length, target.length) <= MAX_LENGTH;
  }

  int size() {
    return source.length;
  }

  SentencePairs reversed() {
    return new SentencePairs(target, source, types);
  }

  /** Runs a body for each pair that is not empty. */
  void forEach(Shard block, IntConsumer body) {
    for (int pair = 0; pair < size(); pair++) {
      if (pair % BETWEEN_CHECK_INS == 0) {
        block.checkIn();
      }
      if (source[pair].length > 0) {
        body.accept(pair);
      }
    }
  }
}
