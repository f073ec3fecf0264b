package org.coppice.core.io;

import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;

/** Replaces a file in one step, so that a crash leaves the old content or the new. */
public final class AtomicFile {
  /** Writes a file's content. */
  @FunctionalInterface
  public interface Content {
    /** Writes to a buffered stream, and leaves it open. */
    void writeTo(OutputStream out) throws IOException;
  }

  private AtomicFile() {}

  /** Writes beside the file, forces the bytes to disk, and renames. */
  public static void write(Path file, Content content) throws IOException {
    Path temporary =
        file.resolveSibling("." + file.getFileName() + "." + UUID.randomUUID() + ".tmp");
    try {
      try (FileOutputStream raw = new FileOutputStream(temporary.toFile())) {
        OutputStream out = new BufferedOutputStream(raw, 1 << 16);
        content.writeTo(out);
        out.flush();
        raw.getFD().sync();
      }
      replace(file, temporary);
    } finally {
      Files.deleteIfExists(temporary);
    }
  }

  private static void replace(Path file, Path successor) throws IOException {
    if (Files.exists(file) && Mappings.listed().contains(file.toRealPath().toString())) {
      Mappings.releaseUnused();
    }
    try {
      Files.move(successor, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (FileSystemException e) {
      if (!Mappings.mayExplain(file)) {
        throw e;
      }
      Mappings.releaseUnused();
      Files.move(successor, file, StandardCopyOption.ATOMIC_MOVE);
    }
  }
}
