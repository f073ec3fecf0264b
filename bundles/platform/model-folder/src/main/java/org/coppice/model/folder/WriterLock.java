package org.coppice.model.folder;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import org.coppice.api.CoppiceException;

/** The right to write one model folder. The system releases it if the process dies. */
final class WriterLock implements Closeable {
  static final String FILE = ".lock";

  private final Set<Path> held;
  private final Path model;
  private final FileChannel channel;

  private WriterLock(Set<Path> held, Path model, FileChannel channel) {
    this.held = held;
    this.model = model;
    this.channel = channel;
  }

  /**
   * Takes the lock or refuses at once.
   *
   * @param held the folders that this process has locked. Closing a second channel on a lock file
   *     would release the first one's lock, so none is opened
   */
  static WriterLock take(Path folder, Set<Path> held) throws IOException {
    Path model = folder.toRealPath();
    if (!held.add(model)) {
      throw refusal(folder);
    }
    WriterLock lock;
    try {
      FileChannel channel =
          FileChannel.open(
              model.resolve(FILE), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      lock = new WriterLock(held, model, channel);
    } catch (IOException e) {
      held.remove(model);
      throw e;
    }
    boolean taken = false;
    try {
      taken = lock.channel.tryLock() != null;
    } catch (OverlappingFileLockException e) {
      throw refusal(folder);
    } finally {
      if (!taken) {
        lock.close();
      }
    }
    if (!taken) {
      throw refusal(folder);
    }
    return lock;
  }

  private static CoppiceException refusal(Path folder) {
    return new CoppiceException(
        folder
            + ": locked, as another run is writing this model; wait for it, or use another folder");
  }

  @Override
  public void close() throws IOException {
    if (channel.isOpen()) {
      try {
        channel.close();
      } finally {
        held.remove(model);
      }
    }
  }
}
