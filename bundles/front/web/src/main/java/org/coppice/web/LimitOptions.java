package org.coppice.web;

import org.coppice.api.UsageException;
import org.coppice.web.http.FileLimits;
import org.coppice.web.http.Limits;
import picocli.CommandLine.Option;

/** What a server takes on. */
final class LimitOptions {
  @Option(
      names = "--max-body",
      paramLabel = "BYTES",
      description = "The largest body (default: 1048576).")
  private int bodyBytes = 1 << 20;

  @Option(
      names = "--max-batch",
      paramLabel = "N",
      description = "The most texts of a request (default: 256).")
  private int batch = 256;

  @Option(
      names = "--max-characters",
      paramLabel = "N",
      description = "The most characters of a request's texts together (default: 50000).")
  private int characters = 50_000;

  @Option(
      names = "--max-queue",
      paramLabel = "N",
      description = "The most requests that wait for a thread (default: 128).")
  private int queue = 128;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "The longest that a request takes, waiting included (default: 30).")
  private int seconds = 30;

  @Option(
      names = "--max-file",
      paramLabel = "BYTES",
      description = "The largest file that is uploaded (default: 10485760).")
  private int fileBytes = 10 << 20;

  @Option(
      names = "--file-timeout",
      paramLabel = "SECONDS",
      description = "The longest that the translation of a file takes (default: 600).")
  private int fileSeconds = 600;

  @Option(
      names = "--keep-files",
      paramLabel = "SECONDS",
      description = "How long a translated file can be downloaded (default: 1800).")
  private int keepSeconds = 1800;

  Limits limits() {
    return new Limits(
        within("--max-body", bodyBytes, 1, 1 << 28),
        within("--max-batch", batch, 1, 1 << 20),
        within("--max-characters", characters, 1, 1 << 28),
        within("--max-queue", queue, 0, 10_000),
        within("--timeout", seconds, 1, 86_400),
        new FileLimits(
            within("--max-file", fileBytes, 1, 1 << 28),
            within("--file-timeout", fileSeconds, 1, 86_400),
            within("--keep-files", keepSeconds, 1, 86_400)));
  }

  private static int within(String option, int value, int least, int most) {
    if (value < least || value > most) {
      throw new UsageException(
          "%s must be from %d to %d, not %d".formatted(option, least, most, value));
    }
    return value;
  }
}
