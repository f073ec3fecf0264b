package org.coppice.core.layer;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * The letter of a label that a keyboard shortcut selects, as in "_Open" and "E&amp;xit".
 *
 * @param at where the letter stands in the text without markup
 */
record AccessKey(char marker, char letter, int at) {
  private static final Pattern APPENDED = Pattern.compile(" ?\\([_&][A-Za-z\\d]\\)");
  private static final Pattern MARKED =
      Pattern.compile("(?<![\\p{L}\\d_&])([\\p{L}\\d]{0,60}+)([_&])([\\p{L}\\d]{1,60}+)(?![_&])");
  private static final int SHORT_PART = 2;

  /**
   * Claims the key of a text, if it has exactly one.
   *
   * @param expected whether the text translates one that has a key
   */
  static void claim(Claims claims, Casing casing, boolean expected) {
    if (!claims.hasAny("_&")) {
      return;
    }
    for (MatchResult key : claims.find(APPENDED)) {
      if (key.start() > 0 && claims.add(key.start(), key.end(), Claims.Role.KEY)) {
        return;
      }
    }
    List<MatchResult> keys =
        claims.find(MARKED).stream()
            .filter(word -> claims.isFree(word.start(2), word.end(2)))
            .filter(word -> expected || isKey(word.group(1), word.group(2), word.group(3), casing))
            .toList();
    if (keys.size() == 1) {
      claims.add(keys.get(0).start(2), keys.get(0).end(2), Claims.Role.KEY);
    }
  }

  /** Tells "Sa_ve" from "user_name", and "E&amp;XIT" from "AT&amp;T". */
  private static boolean isKey(String before, String marker, String after, Casing casing) {
    String word = before + after;
    if (before.isEmpty()) {
      return true;
    }
    if (marker.equals("&")) {
      return !Casing.isUpper(word)
          || word.length() > 4
          || (word.length() > 3 && casing.knows(word));
    }
    boolean twoWords =
        Math.min(before.length(), after.length()) > SHORT_PART
            && casing.knows(before)
            && casing.knows(after);
    boolean capitalized = Casing.isCapitalized(word);
    if (casing.knows(word)) {
      return capitalized || !twoWords;
    }
    return !twoWords && (capitalized || (before.length() == 1 && after.length() > SHORT_PART));
  }

  /** Marks the same letter if the translation has it, and else the first of the linked word. */
  void restore(List<Piece> pieces) {
    Piece best = null;
    int offset = 0;
    int merit = -1;
    for (Piece piece : pieces) {
      for (int i = 0; piece.takesKey() && i < piece.text.length(); i++) {
        char c = piece.text.charAt(i);
        boolean same = Character.toLowerCase(c) == Character.toLowerCase(letter);
        int value =
            (same ? 8 : 0)
                + (c < 128 ? 4 : 0)
                + (piece.isLinkedTo(new Range(at, at + 1)) ? 2 : 0)
                + (i == 0 ? 1 : 0);
        if ((same || Character.isLowerCase(c) || Character.isUpperCase(c) || hasKeyboardLetters(c))
            && value > merit) {
          best = piece;
          offset = i;
          merit = value;
        }
      }
    }
    if (best != null) {
      best.text = best.text.substring(0, offset) + marker + best.text.substring(offset);
      return;
    }
    // Chinese, Japanese and Korean labels add the key in brackets.
    Piece last = pieces.get(pieces.size() - 1);
    for (Piece piece : pieces) {
      last = piece.kind == Piece.Kind.WORD ? piece : last;
    }
    last.text += "(" + marker + Character.toUpperCase(letter) + ")";
  }

  private static boolean hasKeyboardLetters(char c) {
    return c < 0x1100 && Character.isLetter(c);
  }
}
