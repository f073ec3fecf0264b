package org.coppice.cluster.engine;

import java.nio.file.Path;
import java.util.Iterator;

/** The service that runs programs in an executor's framework. Thread-safe. */
public interface Runner {
  /** The executor, as one partition's thread sees it. */
  interface Host {
    /** The local copy of a {@linkplain Engine#publish published} file. Any thread may ask. */
    Path file(String name);

    /** A folder that lasts as long as the executor. Any thread may ask. */
    Path scratch();

    /** Whether the engine has given up this attempt. */
    boolean isKilled();
  }

  /** A failure of the program itself, with a message for the user. */
  final class Failure extends RuntimeException {
    /** Keeps the cause's trace but not the cause, whose class only the framework knows. */
    public Failure(String message, Throwable cause) {
      super(message);
      setStackTrace(cause.getStackTrace());
    }
  }

  /** The blocks that a program makes of a partition's. It does the work as they are asked for. */
  Iterator<Block> run(byte[] program, int partition, Iterator<Block> input, Host host);
}
