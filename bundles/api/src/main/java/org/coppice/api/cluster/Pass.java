package org.coppice.api.cluster;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a pass is called, and what its tasks read and write.
 *
 * @param folder where each shard's {@link Shard#folder} arrives, under the shard's number, before
 *     its result does; null if the tasks make no files
 */
public record Pass(
    String label, Shards shards, List<Buckets> reads, List<Buckets> writes, @Nullable Path folder) {
  /** Checks that each shard has a bucket in all that is read. */
  public Pass {
    reads = List.copyOf(reads);
    writes = List.copyOf(writes);
    if (!reads.stream().allMatch(buckets -> buckets.shards().equals(shards))) {
      throw new IllegalArgumentException(label + " reads buckets that were made for other shards");
    }
  }

  /** A pass that reads and writes nothing. */
  public static Pass of(String label, Shards shards) {
    return new Pass(label, shards, List.of(), List.of(), null);
  }

  /** A copy that also reads these. */
  public Pass reading(Buckets... more) {
    return new Pass(
        label, shards, Stream.concat(reads.stream(), Stream.of(more)).toList(), writes, folder);
  }

  /** A copy that also writes these. */
  public Pass writing(Buckets... more) {
    return new Pass(
        label, shards, reads, Stream.concat(writes.stream(), Stream.of(more)).toList(), folder);
  }

  /** A copy whose tasks make files, which arrive in an existing folder. */
  public Pass into(Path destination) {
    return new Pass(label, shards, reads, writes, destination);
  }
}
