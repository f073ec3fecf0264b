package org.coppice.core.text;

import java.util.ArrayList;
import java.util.List;

/** The one definition of what separates the tokens of tokenised text: ASCII white space. */
public final class Tokens {
  private Tokens() {}

  /** Whether a character separates tokens. A no-break space does not. */
  public static boolean isSeparator(char c) {
    return c == ' ' || (c >= '\t' && c <= '\r');
  }

  /** The tokens of a line. */
  public static List<String> split(String line) {
    List<String> tokens = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= line.length(); i++) {
      if (i == line.length() || isSeparator(line.charAt(i))) {
        if (i > start) {
          tokens.add(line.substring(start, i));
        }
        start = i + 1;
      }
    }
    return tokens;
  }
}
