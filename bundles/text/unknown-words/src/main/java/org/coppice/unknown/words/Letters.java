package org.coppice.unknown.words;

import java.util.Locale;
import java.util.regex.Pattern;

/** What this bundle needs to know about spelling. */
final class Letters {
  private static final Pattern WORD = Pattern.compile("\\p{L}[\\p{L}\\p{M}-]*");

  private Letters() {}

  /** Whether a token is letters and perhaps hyphens, so not a number, a code or a placeholder. */
  static boolean isWord(String token) {
    return WORD.matcher(token).matches();
  }

  static boolean isCapitalised(String word) {
    return Character.isUpperCase(word.codePointAt(0));
  }

  static String fold(String word) {
    return word.toLowerCase(Locale.ROOT);
  }

  /** The length, with an ideograph as two letters. */
  static int weight(String text) {
    return text.codePoints().map(letter -> Character.isIdeographic(letter) ? 2 : 1).sum();
  }
}
