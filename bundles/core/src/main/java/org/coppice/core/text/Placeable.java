package org.coppice.core.text;

/**
 * A stretch of text that must come through translation as it is.
 *
 * @param start where it starts in the text that it was found in
 */
public record Placeable(Kind kind, String text, int start) {
  /** What a placeable is. */
  public enum Kind {
    /** A placeholder that says which value it takes: {@code %1$d}, {@code {0}}. */
    NAMED,
    /** A placeholder that takes the next value, so that order matters: {@code %s}, {@code {}}. */
    SEQUENTIAL,
    /** {@code <b>}. */
    OPENING_TAG,
    /** {@code </b>}. */
    CLOSING_TAG,
    /** {@code <br/>}. */
    EMPTY_TAG,
    /** A URL or an e-mail address. */
    ADDRESS,
    /** ASCII digits, with any separators between them. */
    NUMBER
  }

  /** Where it ends in the text that it was found in. */
  public int end() {
    return start + text.length();
  }

  /** The name of a tag. */
  public String tagName() {
    int from = kind == Kind.CLOSING_TAG ? 2 : 1;
    int to = from;
    while (text.charAt(to) > ' ' && text.charAt(to) != '/' && text.charAt(to) != '>') {
      to++;
    }
    return text.substring(from, to);
  }
}
