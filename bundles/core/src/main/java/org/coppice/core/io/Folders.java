package org.coppice.core.io;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Whole folders. Symbolic links are never followed. */
public final class Folders {
  private Folders() {}

  /** A folder and all below it, parents first. */
  public static List<Path> walk(Path folder) throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      return paths.sorted().toList();
    }
  }

  /**
   * Deletes a file or a folder, if it exists. A file that is mapped and still in use stays, with
   * the folders above it.
   */
  public static void delete(Path path) throws IOException {
    if (Files.exists(path, LinkOption.NOFOLLOW_LINKS) && !deleteUnmapped(path)) {
      Mappings.releaseUnused();
      deleteUnmapped(path);
    }
  }

  /** Returns whether all has gone. */
  private static boolean deleteUnmapped(Path root) throws IOException {
    if (Files.isSymbolicLink(root)) {
      Files.delete(root);
      return true;
    }
    Set<String> mapped = Mappings.listed();
    List<Path> kept = new ArrayList<>();
    List<Path> paths = walk(root.toRealPath());
    for (int i = paths.size() - 1; i >= 0; i--) {
      Path path = paths.get(i);
      if (mapped.contains(path.toString())) {
        kept.add(path);
      } else if (kept.stream().noneMatch(file -> file.startsWith(path))) {
        try {
          Files.deleteIfExists(path);
        } catch (FileSystemException e) {
          if (!Mappings.mayExplain(path)) {
            throw e;
          }
          kept.add(path);
        }
      }
    }
    return kept.isEmpty();
  }
}
