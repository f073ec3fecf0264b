package org.coppice.formats.xml;

import java.io.IOException;
import java.io.Reader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coppice.core.io.LineReader;

/** Keeps the characters since a mark, so that a new parser can start after a malformed unit. */
final class ResumableReader extends Reader {
  private static final int SLACK = 1 << 16;

  private final Reader in;
  private final char[] chunk = new char[1 << 13];
  private final StringBuilder kept = new StringBuilder();
  private long keptStart;
  private long keptLine = 1;
  private int next;
  private String prefix = "";

  ResumableReader(Reader in) {
    this.in = in;
  }

  /** Lets the characters before an offset go. */
  void release(long offset) {
    if (offset - keptStart > SLACK) {
      drop((int) (offset - keptStart));
    }
  }

  private void drop(int count) {
    for (int feed = kept.indexOf("\n");
        feed >= 0 && feed < count;
        feed = kept.indexOf("\n", feed + 1)) {
      keptLine++;
    }
    kept.delete(0, count);
    keptStart += count;
    next -= count;
  }

  /** The offset of the next character of the file that will be read. */
  long offset() {
    return keptStart + next;
  }

  /** The line that reading was last resumed on. */
  long resumedLine() {
    return keptLine;
  }

  /** Whether the characters at an offset match. */
  boolean matches(long offset, Pattern pattern) {
    return offset >= keptStart
        && pattern.matcher(kept).region((int) (offset - keptStart), kept.length()).lookingAt();
  }

  /**
   * Goes on after the end of the first match from an offset on, and gives a text before that.
   *
   * @return false if nothing matches within the length of a unit
   */
  boolean resume(long offset, Pattern boundary, String text) throws IOException {
    Matcher found = boundary.matcher(kept);
    int from = (int) (offset - keptStart);
    while (!found.find(from)) {
      if (kept.length() - from > LineReader.MAX_LINE || !fetch()) {
        return false;
      }
    }
    drop(found.end());
    next = 0;
    prefix = text;
    return true;
  }

  private boolean fetch() throws IOException {
    int count = in.read(chunk);
    kept.append(chunk, 0, Math.max(count, 0));
    return count >= 0;
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    if (!prefix.isEmpty()) {
      int count = Math.min(length, prefix.length());
      prefix.getChars(0, count, buffer, offset);
      prefix = prefix.substring(count);
      return count;
    }
    if (next == kept.length() && !fetch()) {
      return -1;
    }
    int count = Math.min(length, kept.length() - next);
    kept.getChars(next, next + count, buffer, offset);
    next += count;
    return count;
  }

  /** A parser closes its input when it fails, so the file is left to whoever opened it. */
  @Override
  public void close() {}
}
