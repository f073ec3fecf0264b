package org.coppice.core.spill;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * Sums weights by 64-bit hash, on disk. Buckets cover ascending ranges of the unsigned hashes, and
 * only one at a time need fit in memory.
 */
public final class HashSums implements Closeable {
  private final Spill spill;
  private final List<Spill.Writer> writers;

  /** Sums for this many threads to add to. */
  public HashSums(Path scratch, int buckets, int threads) throws IOException {
    spill = new Spill(scratch, buckets);
    writers = spill.writers(threads);
  }

  /** The number of buckets. */
  public int buckets() {
    return spill.buckets();
  }

  /** The bucket of a hash. */
  public int bucket(long hash) {
    return (int) (((hash >>> Integer.SIZE) * spill.buckets()) >>> Integer.SIZE);
  }

  /** Adds one sighting of a hash, on behalf of a thread. */
  public void add(int thread, long hash, float weight) {
    Packer out = writers.get(thread).next(bucket(hash));
    out.int64(hash);
    out.float32(weight);
  }

  /** Ends the adding. */
  public void flush() {
    writers.forEach(Spill.Writer::flush);
  }

  /** Replaces the content of {@code sums} by a bucket's. A key's first window is its hash. */
  public void sum(int bucket, KeyCounts sums) {
    sums.clear();
    spill.read(
        bucket,
        in -> {
          while (in.hasMore()) {
            int start = in.position();
            in.skip(Long.BYTES);
            sums.add(in.array(), start, Long.BYTES, KeyCounts.fixed(in.float32()), 1);
          }
        });
  }

  @Override
  public void close() throws IOException {
    spill.close();
  }
}
