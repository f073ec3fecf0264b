package org.coppice.api;

/**
 * A failure that the user can act on. The message is the whole report, in a line or two: file,
 * line, cause, remedy. A command prints it without a stack trace and exits with 1.
 */
public class CoppiceException extends RuntimeException {
  /** A failure that concerns no one file. */
  public CoppiceException(String message) {
    super(message);
  }

  /** A failure with its technical cause, which {@code --verbose} shows. */
  public CoppiceException(String message, Throwable cause) {
    super(message, cause);
  }

  /** A failure at a line, counted from 1, of a file or stream. */
  public static CoppiceException at(Object file, long line, String causeAndRemedy) {
    return new CoppiceException(file + ":" + line + ": " + causeAndRemedy);
  }
}
