package org.coppice.signs.grammar;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A word in a {@code % join} rule. One {@code *} stands for any text; a class such as {@code
 * [aeiou]} before or after it restricts that text's first or last character.
 *
 * @param first the characters that the text may start with, or empty for any
 * @param last the characters that the text may end with, or empty for any
 */
record WordPattern(String prefix, boolean open, String first, String last, String suffix) {
  private static final Pattern OPEN =
      Pattern.compile("([^*\\[]*)(?:\\[([^\\]]+)\\])?\\*(?:\\[([^\\]]+)\\])?([^*]*)");

  static WordPattern of(String text) {
    Matcher parts = OPEN.matcher(text);
    return parts.matches()
        ? new WordPattern(
            parts.group(1),
            true,
            Objects.requireNonNullElse(parts.group(2), ""),
            Objects.requireNonNullElse(parts.group(3), ""),
            parts.group(4))
        : new WordPattern(text, false, "", "", "");
  }

  /** The text that the star stands for in a word, or null if the word does not match. */
  @Nullable String match(String word) {
    if (!open) {
      return word.equals(prefix) ? "" : null;
    }
    int end = word.length() - suffix.length();
    if (end < prefix.length() || !word.startsWith(prefix) || !word.endsWith(suffix)) {
      return null;
    }
    String text = word.substring(prefix.length(), end);
    if (text.isEmpty()) {
      return first.isEmpty() && last.isEmpty() ? text : null;
    }
    return allows(first, text.codePointAt(0)) && allows(last, text.codePointBefore(text.length()))
        ? text
        : null;
  }

  String fill(String text) {
    return open ? prefix + text + suffix : prefix;
  }

  private static boolean allows(String characters, int c) {
    return characters.isEmpty() || characters.indexOf(c) >= 0;
  }
}
