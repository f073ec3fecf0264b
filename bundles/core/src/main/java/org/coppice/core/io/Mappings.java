package org.coppice.core.io;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.PhantomReference;
import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The files that this process has mapped into memory. Windows refuses to delete or replace such a
 * file. Linux would allow it but keep the space, and lists them, so they are spared there too.
 */
final class Mappings {
  private static final Path LIST = Path.of("/proc/self/maps");
  private static final long PATIENCE_MILLIS = 1000;

  private Mappings() {}

  /** The real paths of the mapped files; none, if the system does not list them. */
  static Set<String> listed() throws IOException {
    if (!Files.isReadable(LIST)) {
      return Set.of();
    }
    // Unlike a channel, this stream works in a thread that has been interrupted.
    try (InputStream in = new FileInputStream(LIST.toFile())) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> line.contains("/"))
          .map(line -> line.substring(line.indexOf('/')))
          .collect(Collectors.toSet());
    }
  }

  /** Whether a failure to delete or replace a file may be due to a mapping. */
  static boolean mayExplain(Path file) {
    return !file.getFileSystem().supportedFileAttributeViews().contains("posix");
  }

  /**
   * Ends the mappings that nothing refers to any more. Java 17 has no safe way but to collect them.
   */
  static void releaseUnused() {
    // The first collection finds them. Once a second one is through, their cleaners have run.
    for (int round = 0; round < 2; round++) {
      ReferenceQueue<Object> processed = new ReferenceQueue<>();
      Reference<Object> marker = new PhantomReference<>(new Object(), processed);
      System.gc();
      try {
        if (processed.remove(PATIENCE_MILLIS) == null) {
          return;
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        return;
      } finally {
        Reference.reachabilityFence(marker);
      }
    }
  }
}
