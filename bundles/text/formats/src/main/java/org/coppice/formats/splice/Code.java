package org.coppice.formats.splice;

/**
 * Markup within a text: a stretch of the file, followed by {@code added}.
 *
 * @param isText whether it is to be escaped as words are, and only kept from the translator
 */
public record Code(int start, int end, String added, boolean isText) {
  /** Markup as it stands in the file. */
  public static Code at(int start, int end) {
    return new Code(start, end, "", false);
  }

  /** Characters of the text itself that a program reads. */
  public static Code text(String text) {
    return new Code(0, 0, text, true);
  }
}
