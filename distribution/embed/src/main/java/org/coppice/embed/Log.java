package org.coppice.embed;

import java.lang.System.Logger.Level;
import org.coppice.api.Progress;

/** Passes news and warnings to whatever logging the program uses. */
final class Log implements Progress {
  private final System.Logger logger = System.getLogger("org.coppice");

  @Override
  public void info(String message) {
    logger.log(Level.DEBUG, message);
  }

  @Override
  public void warn(String message) {
    logger.log(Level.WARNING, message);
  }
}
