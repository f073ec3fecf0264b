package org.coppice.core.layer;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How a language spells its words within a sentence. Immutable and thread-safe. */
final class Casing {
  static final Pattern WORD = Pattern.compile("[\\p{L}\\p{M}\\d]+");

  private static final int UPPER = 1;
  private static final int LOWER = 2;

  final Locale locale;

  /** Whether capitals within a sentence are grammar, as in German. */
  final boolean capitalizesNouns;

  private final Function<String, @Nullable String> usual;
  private final Set<String> rivals;

  /**
   * A language's casing.
   *
   * @param usual gives the usual form of a word in any case, or null for an unknown word
   * @param rivals the other forms that are words in their own right, such as "May"
   */
  Casing(
      Locale locale,
      boolean capitalizesNouns,
      Function<String, @Nullable String> usual,
      Set<String> rivals) {
    this.locale = locale;
    this.capitalizesNouns = capitalizesNouns;
    this.usual = usual;
    this.rivals = rivals;
  }

  /** What can be told from a vocabulary alone. */
  static Casing guessed(Locale locale, Predicate<String> known) {
    return new Casing(
        locale,
        false,
        word -> {
          String lower = word.toLowerCase(locale);
          return Stream.of(lower, capitalize(lower, locale), word)
              .filter(known)
              .findFirst()
              .orElse(null);
        },
        Set.of());
  }

  boolean knows(String word) {
    return usual.apply(word) != null;
  }

  Optional<String> usual(String word) {
    return Optional.ofNullable(usual.apply(word));
  }

  boolean isRival(String form) {
    return rivals.contains(form);
  }

  /** By way of capitals, so that "STRASSE" finds "Straße". */
  static String fold(String word, Locale locale) {
    return word.toUpperCase(locale).toLowerCase(locale);
  }

  static boolean isUpper(String word) {
    return cases(word) == UPPER;
  }

  static boolean isLower(String word) {
    return cases(word) == LOWER;
  }

  private static int cases(String word) {
    int cases = 0;
    for (int i = 0; i < word.length(); i++) {
      cases |=
          Character.isUpperCase(word.charAt(i))
              ? UPPER
              : Character.isLowerCase(word.charAt(i)) ? LOWER : 0;
    }
    return cases;
  }

  static boolean isCapitalized(String word) {
    return word.length() > 1 && Character.isUpperCase(word.charAt(0)) && isLower(word.substring(1));
  }

  /** A word with a capital of its own, such as "iPhone", stays as it is. */
  static String capitalize(String word, Locale locale) {
    return isLower(word) ? word.substring(0, 1).toUpperCase(locale) + word.substring(1) : word;
  }
}
