package org.coppice.api;

import java.nio.file.Path;
import org.coppice.api.cluster.Cluster;
import org.jspecify.annotations.Nullable;

/**
 * The means for a long computation. Its result must not depend on {@code threads}.
 *
 * @param threads how many threads it may keep busy
 * @param seed the source of all its randomness
 * @param scratch an existing folder for temporary files, which the caller removes
 * @param progress where it reports
 * @param cluster the machines that its sharded parts run on; null for this one's threads
 */
public record Work(
    int threads, long seed, Path scratch, Progress progress, @Nullable Cluster cluster) {
  /** Work on this machine alone. */
  public Work(int threads, long seed, Path scratch, Progress progress) {
    this(threads, seed, scratch, progress, null);
  }

  /** Checks the thread count. */
  public Work {
    if (threads < 1) {
      throw new UsageException("the number of threads must be 1 or more, not " + threads);
    }
  }
}
