package org.coppice.unknown.words;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Reads a word as known forms, by corpus frequency (Koehn and Knight 2003, "Empirical methods for
 * compound splitting"). It takes the product of relative frequencies, where they take the geometric
 * mean, and so prefers few parts. Learned changes of ending replace their list of fillers.
 *
 * @param maxParts the most parts of a reading
 * @param otherForms whether the last part may have another ending too
 */
record Analyser(Lexicon lexicon, int maxParts, boolean otherForms) {
  private static final int MIN_PART = 3;
  private static final int MAX_WORD = 80;

  /** Short strings are known words by chance, so they count only if they are this common. */
  private static final double SHORT_LOG_FREQUENCY = Math.log(2e-5);

  /** Weighs a changed ending against frequency, so that exact parts tend to win. */
  private static final int CHANGE_WEIGHT = 3;

  private record Reading(List<String> parts, double score) {
    Reading after(Reading first) {
      return new Reading(
          Stream.concat(first.parts.stream(), parts.stream()).toList(), first.score + score);
    }
  }

  private static final Reading NO_READING = new Reading(List.of(), Double.NEGATIVE_INFINITY);

  /** The parts of the likeliest reading, or none. */
  List<String> parts(String word) {
    if (word.length() > MAX_WORD || !Letters.isWord(word)) {
      return List.of();
    }
    String text = Letters.fold(word);
    Reading[] ending = new Reading[text.length()];
    // A name is seldom a compound whose head is a capitalised word, as a German noun is.
    Predicate<Form> head = form -> form.isCapitalised() || !Letters.isCapitalised(word);
    Arrays.setAll(
        ending,
        start ->
            part(text.substring(start), otherForms, start > 0 ? head : head.and(f -> !f.copied())));
    for (int parts = 2; parts <= maxParts; parts++) {
      // Going left to right, each start still sees the readings with one part fewer to its right.
      for (int start = 0; start < text.length(); start++) {
        ending[start] = better(ending[start], bestSplit(text, start, ending));
      }
    }
    return ending[0].parts;
  }

  private Reading bestSplit(String text, int start, Reading[] ending) {
    Reading best = NO_READING;
    for (int cut = start + 1; cut < text.length(); cut++) {
      if (!ending[cut].parts.isEmpty()) {
        int end = text.charAt(cut - 1) == '-' ? cut - 1 : cut;
        best = better(best, ending[cut].after(part(text.substring(start, end), true, f -> true)));
      }
    }
    return best;
  }

  /** The best single form for some letters. */
  private Reading part(String text, boolean mayChange, Predicate<Form> allowed) {
    Reading best = Letters.weight(text) < MIN_PART ? NO_READING : form(text, 0, allowed);
    if (mayChange && best.parts.isEmpty()) {
      for (String stem : Endings.stems(text)) {
        for (Endings.Change change : lexicon.endings().from(text.substring(stem.length()))) {
          best = better(best, form(stem + change.to(), change.logReliability(), allowed));
        }
      }
    }
    return best;
  }

  private Reading form(String folded, double logReliability, Predicate<Form> allowed) {
    Reading best = NO_READING;
    for (Form form : lexicon.find(folded)) {
      boolean trusted =
          Letters.weight(folded) > MIN_PART || form.logFrequency() > SHORT_LOG_FREQUENCY;
      if (trusted && allowed.test(form)) {
        double score = form.logFrequency() + CHANGE_WEIGHT * logReliability;
        best = better(best, new Reading(List.of(form.spelling()), score));
      }
    }
    return best;
  }

  private static Reading better(Reading one, Reading other) {
    return other.score > one.score ? other : one;
  }
}
