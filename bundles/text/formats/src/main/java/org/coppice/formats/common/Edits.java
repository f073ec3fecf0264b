package org.coppice.formats.common;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Changes to a text that leave the rest of it as it is. They do not overlap. */
public final class Edits {
  private record Edit(int start, int end, String replacement) {}

  private final String text;
  private final List<Edit> edits = new ArrayList<>();

  /** No changes yet. */
  public Edits(String text) {
    this.text = text;
  }

  /** The line end that a text uses first. */
  public static String newline(String text) {
    int feed = text.indexOf('\n');
    if (feed < 0) {
      return text.contains("\r") ? "\r" : "\n";
    }
    return text.startsWith("\r", feed - 1) ? "\r\n" : "\n";
  }

  /** Replaces the original's characters from {@code start} up to {@code end}. */
  public void replace(int start, int end, String replacement) {
    edits.add(new Edit(start, end, replacement));
  }

  /** Inserts before a character of the original, after what was already inserted there. */
  public void insert(int at, String insertion) {
    replace(at, at, insertion);
  }

  /** The changed text. */
  public String apply() {
    return apply(0, text.length());
  }

  /** A changed stretch of the text, which holds all the changes. */
  public String apply(int start, int end) {
    edits.sort(Comparator.comparingInt(Edit::start).thenComparingInt(Edit::end));
    StringBuilder result = new StringBuilder();
    int at = start;
    for (Edit edit : edits) {
      result.append(text, at, edit.start()).append(edit.replacement());
      at = edit.end();
    }
    return result.append(text, at, end).toString();
  }
}
