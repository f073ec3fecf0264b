package org.coppice.core.layer;

import java.util.List;
import java.util.regex.MatchResult;

/** The case of a sentence as a whole, which tells what the capitals of its words mean. */
enum CasePattern {
  SENTENCE,
  TITLE,
  ALL_CAPS;

  /** A word this long has a capital in any style of title. */
  static final int MAJOR = 5;

  /** A shorter word in capitals is taken for an acronym. */
  private static final int SHORTEST_STRESSED = 3;

  static CasePattern of(String text, Lifter lifter) {
    Casing casing = lifter.casing();
    List<String> words = Casing.WORD.matcher(text).results().map(MatchResult::group).toList();
    if (lifter.has(Lift.ALL_CAPS) && Casing.isUpper(text)) {
      boolean changed =
          words.stream()
              .anyMatch(w -> w.length() > 1 && !ALL_CAPS.plain(w, false, lifter).equals(w));
      return changed ? ALL_CAPS : SENTENCE;
    }
    if (!lifter.has(Lift.TITLE_CASE)
        || words.stream()
            .anyMatch(casing.capitalizesNouns ? Casing::isLower : CasePattern::isMajorAndSmall)) {
      return SENTENCE;
    }
    long raised =
        Casing.WORD
            .matcher(text)
            .results()
            .filter(
                word -> !startsSentence(text, word.start()) && Casing.isCapitalized(word.group()))
            .filter(word -> casing.usual(word.group()).filter(Casing::isLower).isPresent())
            .count();
    return raised > (casing.capitalizesNouns ? 1 : 0) ? TITLE : SENTENCE;
  }

  static boolean isMajorAndSmall(String word) {
    return word.length() >= MAJOR && Casing.isLower(word);
  }

  /** Whether a word may owe its capital to what stands before it. */
  static boolean startsSentence(String text, int at) {
    int before = at - 1;
    while (before >= 0
        && (text.charAt(before) == ' ' || "([¿¡\"'“„«»-*•".indexOf(text.charAt(before)) >= 0)) {
      before--;
    }
    return before < 0
        || ".!?:…\n\t".indexOf(text.charAt(before)) >= 0
        || text.charAt(before) == Bare.BREAK;
  }

  /** A word as it would be written in an ordinary sentence. */
  String plain(String word, boolean first, Lifter lifter) {
    Casing casing = lifter.casing();
    if (Casing.isLower(word) || !(Casing.isUpper(word) || Casing.isCapitalized(word))) {
      return word;
    }
    String usual =
        casing
            .usual(word)
            .orElse(
                this == ALL_CAPS && word.length() >= MAJOR
                    ? word.toLowerCase(casing.locale)
                    : word);
    boolean lifted = this == ALL_CAPS;
    // Of "TRUE" and "true", a text in capitals is more likely to mean the ordinary word.
    if (lifted
        && word.length() > SHORTEST_STRESSED
        && Casing.isUpper(usual)
        && casing.isRival(word.toLowerCase(casing.locale))) {
      usual = word.toLowerCase(casing.locale);
    }
    if (!lifted && Casing.isUpper(word)) {
      lifted =
          lifter.has(Lift.WORD_CASE) && word.length() >= SHORTEST_STRESSED && !casing.isRival(word);
    } else if (!lifted && !first && Casing.isLower(usual) && usual.equalsIgnoreCase(word)) {
      lifted =
          this == TITLE
              || (lifter.has(Lift.WORD_CASE) && !casing.capitalizesNouns && !casing.isRival(word));
    }
    return !lifted ? word : first ? Casing.capitalize(usual, casing.locale) : usual;
  }
}
