package org.coppice.api;

/** A wrong call, such as an unknown name or a bad setting. A command exits with 2. */
public class UsageException extends CoppiceException {
  /** The message names what is wrong and what would be right. */
  public UsageException(String message) {
    super(message);
  }
}
