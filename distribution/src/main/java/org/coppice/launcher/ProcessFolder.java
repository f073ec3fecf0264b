package org.coppice.launcher;

import java.io.File;
import java.io.FilenameFilter;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/**
 * A temporary folder for one process: the framework's cache, and commands' scratch files. It goes
 * when the process ends. A killed process leaves its folder unlocked, and a later one removes it.
 */
public final class ProcessFolder {
  private static final String PREFIX = "coppice-process-";
  private static final String LOCK = "lock";

  private ProcessFolder() {}

  /** Makes one among the system's temporary files. */
  public static Path create() throws IOException {
    return create(Path.of(System.getProperty("java.io.tmpdir")));
  }

  /** Makes one in this folder. */
  public static Path create(Path temporary) throws IOException {
    removeAbandoned(temporary);
    Path folder;
    try {
      folder = Files.createTempDirectory(temporary, PREFIX);
    } catch (IOException e) {
      throw new IOException("no temporary files can be made in " + temporary + "; set TMPDIR", e);
    }
    // The lock is taken under another name, so that no other process finds it free.
    Path claim = folder.resolve("claim");
    FileChannel channel =
        FileChannel.open(claim, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    if (tryLock(channel)) {
      Files.move(claim, folder.resolve(LOCK));
    }
    Runtime.getRuntime().addShutdownHook(new Thread(() -> release(channel, folder)));
    return folder;
  }

  private static void release(FileChannel channel, Path folder) {
    try {
      channel.close();
    } catch (IOException e) {
      // The lock ends with the process in any case.
    }
    removeLockLast(folder);
  }

  /**
   * Windows keeps files that are mapped or open. The lock then stays, for a later process to find.
   */
  private static void removeLockLast(Path folder) {
    FilenameFilter notTheLock = (parent, name) -> !name.equals(LOCK);
    File[] files = Files.isSymbolicLink(folder) ? null : folder.toFile().listFiles(notTheLock);
    for (File file : files == null ? new File[0] : files) {
      remove(file);
    }
    String[] left = folder.toFile().list(notTheLock);
    if (left == null || left.length == 0) {
      remove(folder.toFile());
    }
  }

  private static void removeAbandoned(Path temporary) {
    String[] names = temporary.toFile().list((parent, name) -> name.startsWith(PREFIX));
    for (String name : names == null ? new String[0] : names) {
      Path folder = temporary.resolve(name);
      try (FileChannel lock = FileChannel.open(folder.resolve(LOCK), StandardOpenOption.WRITE)) {
        if (tryLock(lock)) {
          removeLockLast(folder);
        }
      } catch (IOException e) {
        // It is another user's, or its process is just starting or ending.
      }
    }
  }

  private static boolean tryLock(FileChannel channel) {
    try {
      return channel.tryLock() != null;
    } catch (IOException e) {
      return false; // This file system has no locks.
    }
  }

  static void remove(File file) {
    File[] children = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
    for (File child : children == null ? new File[0] : children) {
      remove(child);
    }
    file.delete();
  }
}
