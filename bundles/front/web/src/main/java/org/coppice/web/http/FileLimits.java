package org.coppice.web.http;

/**
 * What a server takes on in files.
 *
 * @param bytes the largest file
 * @param seconds the longest that a request with a file takes
 * @param keepSeconds how long a translated file can be downloaded
 */
public record FileLimits(int bytes, int seconds, int keepSeconds) {
  /** The most requests with a file that are served at once. */
  public static final int AT_ONCE = 8;

  /** The most characters of a file's texts together. */
  public static final int CHARACTERS = 2_000_000;

  /** The most bytes of translated files that wait for their download. */
  public long keptBytes() {
    return Math.max(100L << 20, 10L * bytes);
  }
}
