package org.coppice.launcher;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.logging.LogManager;

/**
 * Sets up {@code java.util.logging} when a library first uses it. A record is one line. Lucene's
 * notes on the JVM's features, which it makes from Java 19 on, appear only with {@code --verbose}.
 */
public final class LibraryLog {
  private static final String CONFIG_CLASS = "java.util.logging.config.class";
  private static final String VERBOSE = "coppice.log.verbose";

  /** The log manager calls this. */
  public LibraryLog() throws IOException {
    boolean verbose = Boolean.getBoolean(VERBOSE);
    String settings =
        """
        handlers=java.util.logging.ConsoleHandler
        java.util.logging.ConsoleHandler.encoding=UTF-8
        java.util.logging.SimpleFormatter.format=%s%%n
        .level=%s
        org.apache.lucene.level=%s
        """
            .formatted(
                verbose ? "%4$s %3$s: %5$s%6$s" : "warning: %5$s",
                verbose ? "INFO" : "WARNING",
                verbose ? "INFO" : "SEVERE");
    LogManager.getLogManager()
        .readConfiguration(
            new ByteArrayInputStream(settings.getBytes(StandardCharsets.ISO_8859_1)));
  }

  /** Leaves alone a set-up that the user has named. */
  static void install(boolean verbose) {
    if (System.getProperty(CONFIG_CLASS) == null
        && System.getProperty("java.util.logging.config.file") == null) {
      System.setProperty(CONFIG_CLASS, LibraryLog.class.getName());
      System.setProperty(VERBOSE, Boolean.toString(verbose));
    }
  }
}
