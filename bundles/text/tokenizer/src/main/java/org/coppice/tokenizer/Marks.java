package org.coppice.tokenizer;

import java.util.HexFormat;
import org.coppice.core.text.Tokens;

/**
 * How a token is spelt: its text, with a mark at either end where the spacing there is unusual.
 * Marks and white space within the text are escaped, so no text can be mistaken for a mark.
 */
final class Marks {
  /** No space on this side, though one is usual. */
  static final char GLUE = '￭';

  /** A space on this side, though none is usual. */
  static final char SPACE = '▁';

  private static final char INNER_SPACE = '␣';
  private static final char ESCAPE = '␛';
  private static final int DIGITS = 4;

  private Marks() {}

  static boolean isMark(char c) {
    return c == GLUE || c == SPACE;
  }

  /** The token for a text, without marks. */
  static String escape(String text) {
    int plain = 0;
    while (plain < text.length() && !needsEscape(text.charAt(plain))) {
      plain++;
    }
    if (plain == text.length()) {
      return text;
    }
    StringBuilder token = new StringBuilder().append(text, 0, plain);
    for (int i = plain; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == ' ') {
        token.append(INNER_SPACE);
      } else if (needsEscape(c)) {
        token.append(ESCAPE).append(HexFormat.of().toHexDigits(c));
      } else {
        token.append(c);
      }
    }
    return token.toString();
  }

  /** The text of any token, even one that this tokenizer did not make. It is never empty. */
  static String text(String token) {
    int start = token.length() > 1 && isMark(token.charAt(0)) ? 1 : 0;
    int end = token.length();
    if (end - start > 1 && isMark(token.charAt(end - 1))) {
      end--;
    }
    StringBuilder text = new StringBuilder(end - start);
    int i = start;
    while (i < end) {
      char c = token.charAt(i++);
      if (c == ESCAPE
          && i + DIGITS <= end
          && token.substring(i, i + DIGITS).chars().allMatch(HexFormat::isHexDigit)) {
        text.append((char) HexFormat.fromHexDigits(token, i, i + DIGITS));
        i += DIGITS;
      } else {
        text.append(c == INNER_SPACE ? ' ' : c);
      }
    }
    return text.toString();
  }

  private static boolean needsEscape(char c) {
    return Tokens.isSeparator(c) || isMark(c) || c == INNER_SPACE || c == ESCAPE;
  }
}
