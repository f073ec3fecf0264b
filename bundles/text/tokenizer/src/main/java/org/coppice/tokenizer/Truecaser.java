package org.coppice.tokenizer;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Gives the first word of a line the case that it has within sentences, and undoes that. */
final class Truecaser {
  private final boolean dottedCapitalI;
  private final boolean usuallyCapital;
  private final Map<String, String> natural = new HashMap<>();

  Truecaser(Habits habits) {
    dottedCapitalI = habits.language().matches("(?i)(tr|az)([-_].*)?");
    usuallyCapital = habits.startsWithCapital();
    for (String word : habits.lowerCaseWords()) {
      natural.putIfAbsent(capitalize(word), word);
    }
  }

  /** The index of the piece that would bear a sentence's capital, or -1. */
  static int firstWord(List<Piece> pieces) {
    for (int i = 0; i < pieces.size(); i++) {
      String text = pieces.get(i).text();
      if (!Shape.of(text).precedesFirstWord()) {
        return Character.isLetter(text.codePointAt(0)) ? i : -1;
      }
    }
    return -1;
  }

  /** Whether a word starts with a small letter that has a capital. */
  static boolean startsSmall(String word) {
    int first = word.codePointAt(0);
    return Character.isLowerCase(first) && Character.toTitleCase(first) != first;
  }

  void truecase(List<Piece> pieces) {
    int first = firstWord(pieces);
    if (first >= 0) {
      Piece piece = pieces.get(first);
      pieces.set(first, piece.withText(natural.getOrDefault(piece.text(), piece.text())));
    }
  }

  /** Follows the source's first word or, if that has no case, the language's habit. */
  void recase(List<Piece> pieces, List<Piece> source) {
    int model = firstWord(source);
    boolean capital = usuallyCapital;
    if (model >= 0) {
      String word = source.get(model).text();
      int letter = word.codePointAt(0);
      capital = !startsSmall(word) && (capital || Character.toLowerCase(letter) != letter);
    }
    int first = firstWord(pieces);
    if (capital && first >= 0) {
      pieces.set(first, pieces.get(first).withText(capitalize(pieces.get(first).text())));
    }
  }

  /** Words such as "iPhone", and addresses, stay as they are. */
  String capitalize(String word) {
    if (!startsSmall(word) || hasFixedCase(word)) {
      return word;
    }
    int first = word.codePointAt(0);
    int capital = dottedCapitalI && first == 'i' ? 'İ' : Character.toTitleCase(first);
    return Character.toString(capital) + word.substring(Character.charCount(first));
  }

  private static boolean hasFixedCase(String word) {
    for (int i = 1; i < word.length(); i++) {
      char c = word.charAt(i);
      if ((Character.isUpperCase(c) && word.charAt(i - 1) != '-') || "@/._".indexOf(c) >= 0) {
        return true;
      }
    }
    return false;
  }
}
