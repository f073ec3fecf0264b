package org.coppice.formats.common;

import java.util.regex.Pattern;

/** A pattern for Java's MessageFormat doubles its apostrophes. Translators see them single. */
public enum Apostrophes {
  DOUBLED,
  AS_WRITTEN;

  private static final Pattern ARGUMENT = Pattern.compile("\\{\\d+[,}]");
  private static final Pattern LONE = Pattern.compile("(?<!')'(?!')");

  /** How a message that may be such a pattern writes them. */
  public static Apostrophes in(String message) {
    return ARGUMENT.matcher(message).find() && !LONE.matcher(message).find() ? DOUBLED : AS_WRITTEN;
  }

  /** A message as its readers see it. */
  public String read(String message) {
    return this == DOUBLED ? message.replace("''", "'") : message;
  }

  /** A text as the file must have it. */
  public String write(String text) {
    return this == DOUBLED ? text.replace("'", "''") : text;
  }
}
