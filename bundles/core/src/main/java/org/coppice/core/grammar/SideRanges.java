package org.coppice.core.grammar;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.LongStream;
import org.coppice.api.cluster.Shards;
import org.coppice.core.spill.KeyCounts;
import org.coppice.core.spill.Packer;
import org.coppice.core.spill.Unpacker;

/**
 * Splits source sides into ascending ranges with about equally many instances, by a sample, and the
 * ranges into the shards of a table. Immutable.
 */
public final class SideRanges implements Serializable {
  /** Small enough for a range to be summed and sorted in the processor's cache. */
  private static final int RANGE_BYTES = 1 << 18;

  private static final int MAX_RANGES = 1 << 13;

  /** The instances behind one shard, which then is about as large as a store's segment. */
  private static final int SHARD_BYTES = 20 << 20;

  /** A small table still has so many shards, to keep threads busy, if each gets a few ranges. */
  private static final int FEW_SHARDS = 4;

  private static final int FEW_RANGES = 2;
  private static final int SAMPLED_PAIRS = 1000;
  private static final int MIN_STRIDE = 32;

  /** The {@link #head} at which each range but the first starts. */
  private final long[] bounds;

  private final Shards table;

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
    long allBytes = bytes * Math.min(stride, pairs);
    long ranges = Math.min(MAX_RANGES, allBytes / RANGE_BYTES + 1);
    bounds =
        LongStream.range(1, ranges)
            .map(i -> sorted[(int) (i * sorted.length / ranges)])
            .distinct()
            .toArray();
    long shards = Math.max(allBytes / SHARD_BYTES + 1, Math.min(FEW_SHARDS, ranges / FEW_RANGES));
    table = new Shards((int) Math.min(shards, bounds.length + 1), allBytes);
  }

  /** The shards of the table. */
  public Shards table() {
    return table;
  }

  /** The shard of the table that has a source side. */
  public int tableShard(int[] source) {
    Packer packed = new Packer();
    RulePacking.source(packed, source, source.length);
    packed.int64(0);
    long head = new Unpacker().reset(packed.array(), 0, Long.BYTES).int64() ^ Long.MIN_VALUE;
    return table.of(range(head), bounds.length + 1);
  }

  Shards ranges() {
    return new Shards(bounds.length + 1, table.bytes());
  }

  /** The range of an instance. */
  int of(KeyCounts instances, int index, Unpacker scratch) {
    return range(head(instances, index, scratch));
  }

  private int range(long head) {
    int found = Arrays.binarySearch(bounds, head);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** The first eight bytes of an instance's source side, as a number that sorts as they do. */
  private static long head(KeyCounts instances, int index, Unpacker scratch) {
    int kept = Math.min(Tallies.sideLength(instances, index, scratch), Long.BYTES);
    return (instances.window(index, 0) & -1L << (Long.SIZE - Byte.SIZE * kept)) ^ Long.MIN_VALUE;
  }
}
