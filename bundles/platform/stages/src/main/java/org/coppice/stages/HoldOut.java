package org.coppice.stages;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;

/** Chooses the pairs to tune on when the user gives no dev set. */
final class HoldOut {
  private static final int SHARE = 10;

  /** Tuning on fewer sentences than this does more harm than good. */
  private static final int FEWEST = 10;

  private HoldOut() {}

  /**
   * A seeded sample of the given pairs; replayed ones always train. Pairs whose source occurs once
   * come first: one that training has also seen would teach the tuner to trust rote learning.
   */
  static BitSet choose(TokenizedPairs pairs, int given, int most, long seed) {
    int[] candidates =
        IntStream.range(0, pairs.size()).filter(i -> pairs.index(i) < given).toArray();
    BitSet chosen = new BitSet();
    if (candidates.length / SHARE < FEWEST) {
      return chosen;
    }
    long[] sources = new long[pairs.size()];
    Long2IntOpenHashMap occurrences = new Long2IntOpenHashMap();
    for (int pair : candidates) {
      for (int word : pairs.source(pair)) {
        sources[pair] = HashCommon.murmurHash3(sources[pair] + word);
      }
      occurrences.addTo(sources[pair], 1);
    }
    IntArrays.shuffle(candidates, new Random(seed));
    IntStream.concat(
            IntStream.of(candidates).filter(i -> occurrences.get(sources[i]) == 1),
            IntStream.of(candidates).filter(i -> occurrences.get(sources[i]) > 1))
        .limit(Math.min(most, candidates.length / SHARE))
        .forEach(chosen::set);
    return chosen;
  }
}
