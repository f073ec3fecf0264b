package org.coppice.gogo;

import java.io.PrintStream;
import java.util.concurrent.CancellationException;
import org.apache.felix.service.command.Process;
import org.coppice.api.Progress;

/**
 * Warns on the standard error of the Gogo command that made it, and obeys that command's Ctrl-C.
 */
final class SessionProgress implements Progress {
  private final Thread owner = Thread.currentThread();
  private final PrintStream err = Process.Utils.current().err();

  @Override
  public Task start(String label, long total) {
    return steps -> {
      if (owner.isInterrupted()) {
        throw new CancellationException();
      }
    };
  }

  @Override
  public void warn(String message) {
    err.println("warning: " + message);
  }
}
