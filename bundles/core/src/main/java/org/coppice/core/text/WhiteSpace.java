package org.coppice.core.text;

/**
 * White space in raw text: Unicode's, with the no-break spaces. {@link Tokens} has tokenised
 * text's.
 */
public final class WhiteSpace {
  private WhiteSpace() {}

  /** Whether a character has Unicode's White_Space property. */
  public static boolean is(char c) {
    return Tokens.isSeparator(c) || (c >= 0x85 && (c == 0x85 || Character.isSpaceChar(c)));
  }

  /** Where a text's leading white space ends. */
  public static int contentStart(String text) {
    int start = 0;
    while (start < text.length() && is(text.charAt(start))) {
      start++;
    }
    return start;
  }

  /** Where a text's trailing white space starts. A blank text has only leading white space. */
  public static int contentEnd(String text) {
    int end = text.length();
    while (end > 0 && is(text.charAt(end - 1))) {
      end--;
    }
    return end == 0 ? text.length() : end;
  }

  /** Whether a text has nothing but white space. */
  public static boolean isBlank(String text) {
    return contentStart(text) == text.length();
  }

  /** A text without the white space at its ends. */
  public static String strip(String text) {
    return text.substring(contentStart(text), contentEnd(text));
  }

  /** A text without white space at its ends, and with one space for each run of it within. */
  public static String collapse(String text) {
    StringBuilder result = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (!is(c)) {
        if (!result.isEmpty() && is(text.charAt(i - 1))) {
          result.append(' ');
        }
        result.append(c);
      }
    }
    return result.toString();
  }
}
