package org.coppice.core.grammar;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.stream.LongStream;
import org.coppice.core.spill.KeyCounts;
import org.coppice.core.spill.Unpacker;

/** Splits source sides into ascending ranges with about equally many instances, by a sample. */
final class SideRanges {
  /** Small enough for a range to be summed and sorted in the processor's cache. */
  private static final int RANGE_BYTES = 1 << 18;

  private static final int MAX_RANGES = 1 << 13;
  private static final int SAMPLED_PAIRS = 1000;
  private static final int MIN_STRIDE = 32;

  /** The {@link #head} at which each range but the first starts. */
  private final long[] bounds;

  SideRanges(int pairs, RuleCounter.Extraction extraction) {
    int stride = Math.max(MIN_STRIDE, pairs / SAMPLED_PAIRS);
    RuleInstances instances = new RuleInstances();
    Unpacker in = new Unpacker();
    LongArrayList heads = new LongArrayList();
    long bytes = 0;
    for (int pair = 0; pair < pairs; pair += stride) {
      instances.clear();
      extraction.extract(pair, instances);
      for (int i = 0; i < instances.keys.size(); i++) {
        heads.add(head(instances.keys, i, in));
        bytes += instances.keys.length(i);
      }
    }
    long[] sorted = heads.toLongArray();
    Arrays.sort(sorted);
    long ranges = Math.min(MAX_RANGES, bytes * Math.min(stride, pairs) / RANGE_BYTES + 1);
    bounds =
        LongStream.range(1, ranges)
            .map(i -> sorted[(int) (i * sorted.length / ranges)])
            .distinct()
            .toArray();
  }

  int count() {
    return bounds.length + 1;
  }

  /** The range of an instance. */
  int of(KeyCounts instances, int index, Unpacker scratch) {
    int found = Arrays.binarySearch(bounds, head(instances, index, scratch));
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** The first eight bytes of an instance's source side, as a number that sorts as they do. */
  private static long head(KeyCounts instances, int index, Unpacker scratch) {
    int kept = Math.min(Tallies.sideLength(instances, index, scratch), Long.BYTES);
    return (instances.window(index, 0) & -1L << (Long.SIZE - Byte.SIZE * kept)) ^ Long.MIN_VALUE;
  }
}
