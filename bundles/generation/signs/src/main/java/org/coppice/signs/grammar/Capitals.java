package org.coppice.signs.grammar;

import java.util.function.IntUnaryOperator;

/** Changes the case of a text's first letter. */
public final class Capitals {
  private Capitals() {}

  /** The text as it starts a sentence. */
  public static String raise(String text) {
    return change(text, Character::toTitleCase);
  }

  /** The text with a small first letter. */
  public static String lower(String text) {
    return change(text, Character::toLowerCase);
  }

  private static String change(String text, IntUnaryOperator change) {
    if (text.isEmpty()) {
      return text;
    }
    int first = text.codePointAt(0);
    return Character.toString(change.applyAsInt(first))
        + text.substring(Character.charCount(first));
  }
}
