package org.coppice.embed;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A folder that goes when it is closed, or else when the JVM ends. */
final class TemporaryFolder implements AutoCloseable {
  final Path path;
  private final Thread atExit;

  TemporaryFolder() throws IOException {
    Path made = Files.createTempDirectory("coppice-embed-").toAbsolutePath();
    path = made;
    atExit = new Thread(() -> delete(made.toFile()), "coppice-embed-exit");
    Runtime.getRuntime().addShutdownHook(atExit);
  }

  @Override
  public void close() {
    delete(path.toFile());
    try {
      Runtime.getRuntime().removeShutdownHook(atExit);
    } catch (IllegalStateException e) {
      // The program closes Coppice from a hook of its own.
    }
  }

  /** Deletes all that it can, and follows no link. */
  static void delete(File file) {
    if (!file.delete() && !Files.isSymbolicLink(file.toPath())) {
      File[] entries = file.listFiles();
      for (int i = 0; entries != null && i < entries.length; i++) {
        delete(entries[i]);
      }
      file.delete();
    }
  }
}
