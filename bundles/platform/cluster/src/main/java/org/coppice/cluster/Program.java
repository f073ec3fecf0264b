package org.coppice.cluster;

import java.io.Serializable;
import java.util.List;
import org.coppice.api.cluster.Buckets;
import org.coppice.api.cluster.Dataflow;
import org.coppice.api.cluster.Shards;
import org.coppice.cluster.engine.Block;

/**
 * One pass, as the executors get it. A partition is a run of shards, and of their buckets.
 *
 * <p>The pass's output starts with its {@link #results}, and goes on with those of each set of
 * buckets that it writes. A block's order is its bucket, and then the id of the buckets. For
 * results it is the shard, and then the piece of its archive, or {@link #RESULT}.
 *
 * @param cores the cluster's, which set how many partitions there are
 */
record Program(
    Dataflow.Task<?> task,
    Shards shards,
    List<Buckets> reads,
    List<Buckets> writes,
    boolean makesFiles,
    int cores)
    implements Serializable {
  static final int MINOR_BITS = 24;
  static final int RESULT = (1 << MINOR_BITS) - 1;

  /** About the data of one partition, and the most that the driver asks for at once. */
  static final long PARTITION_BYTES = 64 << 20;

  static long order(int major, int minor) {
    return (long) major << MINOR_BITS | minor;
  }

  static int major(Block block) {
    return (int) (block.order() >>> MINOR_BITS);
  }

  static int minor(Block block) {
    return (int) block.order() & RESULT;
  }

  /** The partitions that some shards travel in. */
  Shards partitions(Shards of) {
    return new Shards(
        (int) Math.min(of.count(), Math.max(2L * cores, of.bytes() / PARTITION_BYTES)), of.bytes());
  }

  /**
   * The partitions of the results. Files come a shard at a time, as the driver holds each whole.
   */
  Shards results() {
    return makesFiles ? shards : partitions(shards);
  }

  /** The first partition of the output at an index of {@link #writes}, or past them all. */
  int firstPartition(int output) {
    int first = results().count();
    for (int i = 0; i < output; i++) {
      first += partitions(writes.get(i).shards()).count();
    }
    return first;
  }
}
