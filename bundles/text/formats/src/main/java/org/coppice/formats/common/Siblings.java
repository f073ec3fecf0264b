package org.coppice.formats.common;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Lists the folder that a file is in. */
public final class Siblings {
  private Siblings() {}

  /** The files there, itself included, sorted, with paths spelt as its own is. */
  public static List<Path> of(Path file) throws IOException {
    try (Stream<Path> entries = Files.list(file.toAbsolutePath().resolveSibling("."))) {
      return entries
          .map(entry -> file.resolveSibling(entry.getFileName()))
          .filter(Files::isRegularFile)
          .sorted()
          .toList();
    }
  }
}
