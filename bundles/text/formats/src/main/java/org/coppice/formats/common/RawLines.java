package org.coppice.formats.common;

import org.jspecify.annotations.Nullable;

/** Walks the lines of a text in memory, and knows where each is. */
public final class RawLines {
  private final String text;
  private final char terminator;
  private int start;
  private int end;
  private int next;

  /** Before the first line. */
  public RawLines(String text) {
    this.text = text;
    this.terminator = text.indexOf('\n') < 0 ? '\r' : '\n';
  }

  /** The next line without its end, or null when there is none. */
  public @Nullable String next() {
    if (next >= text.length()) {
      return null;
    }
    start = next;
    int found = text.indexOf(terminator, start);
    end = found < 0 ? text.length() : found;
    next = end + 1;
    if (end > start && text.charAt(end - 1) == '\r') {
      end--;
    }
    return text.substring(start, end);
  }

  /** Where the last line read starts. */
  public int start() {
    return start;
  }

  /** Where it ends, before its line end. */
  public int end() {
    return end;
  }
}
