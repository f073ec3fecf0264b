package org.coppice.api;

import java.nio.file.Path;

/**
 * The means for a long computation. Its result must not depend on {@code threads}.
 *
 * @param threads how many threads it may keep busy
 * @param seed the source of all its randomness
 * @param scratch an existing folder for temporary files, which the caller removes
 * @param progress where it reports
 */
public record Work(int threads, long seed, Path scratch, Progress progress) {
  /** Checks the thread count. */
  public Work {
    if (threads < 1) {
      throw new UsageException("the number of threads must be 1 or more, not " + threads);
    }
  }
}
