package org.coppice.cluster.engine;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Set;

/** The service that runs programs in an executor's framework. Thread-safe. */
public interface Runner {
  /** The executor, as one partition's thread sees it. */
  interface Host {
    /** Reads a {@linkplain Engine#publish published} file from the driver. Any thread may ask. */
    InputStream open(String name) throws IOException;

    /** The files that the driver has {@linkplain Engine#withdraw withdrawn} so far. */
    Set<String> withdrawn();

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
