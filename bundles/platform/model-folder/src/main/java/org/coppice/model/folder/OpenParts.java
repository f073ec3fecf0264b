package org.coppice.model.folder;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.coppice.core.io.Folders;

/**
 * The parts that snapshots are reading. One that a writer discards meanwhile is deleted when its
 * last reader closes, since its files may be mapped. Thread-safe.
 */
final class OpenParts {
  private final Map<Path, Integer> readers = new HashMap<>();
  private final Set<Path> discarded = new HashSet<>();

  /** Keeps a part's folder until the result is closed, which must happen once. */
  synchronized Closeable hold(Path folder) throws IOException {
    Path real = folder.toRealPath();
    readers.merge(real, 1, Integer::sum);
    return () -> release(real);
  }

  /** Deletes a part's folder, now or after its readers. */
  synchronized void discard(Path folder) {
    try {
      Path real = folder.toRealPath();
      if (readers.containsKey(real)) {
        discarded.add(real);
      } else {
        Folders.delete(folder);
      }
    } catch (IOException | UncheckedIOException leftOver) {
      // No manifest names the part, and the next writer tries again.
    }
  }

  private synchronized void release(Path folder) {
    if (readers.computeIfPresent(folder, (unused, count) -> count == 1 ? null : count - 1) == null
        && discarded.remove(folder)) {
      discard(folder);
    }
  }
}
