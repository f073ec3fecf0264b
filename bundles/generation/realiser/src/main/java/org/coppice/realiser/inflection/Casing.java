package org.coppice.realiser.inflection;

import java.util.List;
import java.util.Locale;
import org.coppice.signs.grammar.Capitals;

/** The ways to put capitals on a form. Stored models depend on their order. */
enum Casing {
  AS_LEMMA,
  INITIAL,
  LOWER,
  UPPER;

  static final List<Casing> ALL = List.of(values());

  /** Writes a form that is in lower case. */
  String apply(String form, String lemma) {
    return switch (this) {
      case AS_LEMMA -> like(lemma, form);
      case INITIAL -> Capitals.raise(like(lemma, form));
      case LOWER -> form;
      case UPPER -> form.toUpperCase(Locale.ROOT);
    };
  }

  /** The start that the two share is written as in the lemma. */
  private static String like(String lemma, String form) {
    if (lemma.toLowerCase(Locale.ROOT).equals(form)) {
      return lemma;
    }
    int shared = 0;
    while (lemma.regionMatches(true, shared, form, shared, 1)) {
      shared++;
    }
    return lemma.substring(0, shared) + form.substring(shared);
  }
}
