package org.coppice.core.layer;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coppice.core.text.WhiteSpace;

/**
 * How the target language sets what is lifted: its quotes, final punctuation, spaces and titles.
 * Where the corpus does not tell, the source's way is kept.
 *
 * @param habits the commonest answer to each question that {@link Counter} asks
 * @param numbers rewrites a number in the target's format
 */
record Typography(Casing casing, Map<String, String> habits, UnaryOperator<String> numbers) {
  private static final String ENDING = "ending ";
  private static final String QUOTES = "quotes ";
  private static final String SPACE = "space before ";
  private static final String TITLES = "titles";
  private static final String IN_TITLES = "in titles ";
  private static final String OPENS = "opens ";
  private static final Map<String, String> INVERTED = Map.of("?", "¿", "!", "¡");
  private static final String YES = "yes";
  private static final String BETWEEN = "\t";
  private static final Pattern SPACED = Pattern.compile("(?<=\\S)(\\h?)([?!;:])(?=\\s|$)");

  Locale locale() {
    return casing.locale;
  }

  static boolean isNoBreak(char c) {
    return c == '\u00A0' || c == '\u202F';
  }

  String ending(String source) {
    String mark = WhiteSpace.strip(source);
    return habits.getOrDefault(ENDING + mark, habits.getOrDefault(ENDING + kindOf(mark), source));
  }

  private static String kindOf(String ending) {
    return ending.endsWith("...") || ending.endsWith("…")
        ? "ellipsis"
        : ending.endsWith(":") || ending.endsWith("：") ? "colon" : "stop";
  }

  List<String> quotes(String opening, String closing) {
    String pair = habits.getOrDefault(QUOTES + opening.charAt(0), habits.get(QUOTES));
    return pair == null ? List.of(opening, closing) : List.of(pair.split(BETWEEN, -1));
  }

  String spaceBefore(String word, String gap) {
    return WhiteSpace.isBlank(gap) ? habits.getOrDefault(SPACE + word, gap) : gap;
  }

  /** The inverted mark that a sentence lacks, if the language opens such sentences with one. */
  String missingOpener(String sentence) {
    String last = sentence.isEmpty() ? "" : sentence.substring(sentence.length() - 1);
    String opener = habits.getOrDefault(OPENS + last, "");
    return sentence.contains(opener) ? "" : opener;
  }

  boolean capitalizesTitles() {
    return YES.equals(habits.get(TITLES));
  }

  boolean staysSmallInTitles(String word) {
    return word.equals(habits.get(IN_TITLES + word));
  }

  /** A word, in the target's format if it is a number that was copied from the source. */
  String number(String word, String source) {
    return !word.isEmpty() && Character.isDigit(word.charAt(0)) && source.contains(word)
        ? numbers.apply(word)
        : word;
  }

  /** Learns the habits from pairs. */
  static final class Counter {
    /** Keyboard quotes mostly stand in for the language's own, which therefore count more. */
    private static final int TYPOGRAPHIC = 3;

    private final Map<String, Map<String, Integer>> answers = new TreeMap<>();

    void add(PlainPair pair) {
      Plain source = pair.source();
      Plain target = pair.target();
      String mark = WhiteSpace.strip(source.ending);
      if (!mark.isEmpty()
          && !target.ending.isEmpty()
          && kindOf(mark).equals(kindOf(target.ending))) {
        count(ENDING + mark, target.ending);
        count(ENDING + kindOf(mark), target.ending);
      }
      for (Matcher found = SPACED.matcher(target.punctuated()); found.find(); ) {
        count(SPACE + found.group(2), found.group(1));
      }
      INVERTED.forEach(
          (closer, opener) -> {
            if (target.text().endsWith(closer)) {
              count(OPENS + closer, target.text().contains(opener) ? opener : "");
            }
          });
      quote(target).ifPresent(quote -> countQuotes(quote(source), quote));
      if (source.pattern == CasePattern.TITLE && target.text().contains(" ")) {
        count(TITLES, target.pattern == CasePattern.TITLE ? YES : "no");
      }
      if (target.pattern == CasePattern.TITLE) {
        Casing.WORD
            .matcher(target.range.of(target.bare.text))
            .results()
            .skip(1)
            .map(MatchResult::group)
            .filter(word -> word.length() < CasePattern.MAJOR)
            .forEach(word -> count(IN_TITLES + word.toLowerCase(Locale.ROOT), word));
      }
    }

    private void countQuotes(Optional<Bare.Enclosure> source, Bare.Enclosure target) {
      String marks = target.opening() + BETWEEN + target.closing();
      for (int i = 0; i < (marks.charAt(0) > '~' ? TYPOGRAPHIC : 1); i++) {
        count(QUOTES, marks);
        source.ifPresent(own -> count(QUOTES + own.opening().charAt(0), marks));
      }
    }

    private static Optional<Bare.Enclosure> quote(Plain text) {
      return text.bare.enclosures().stream().filter(Bare.Enclosure::isQuote).findFirst();
    }

    private void count(String question, String answer) {
      answers.computeIfAbsent(question, key -> new TreeMap<>()).merge(answer, 1, Integer::sum);
    }

    Map<String, String> habits() {
      Map<String, String> habits = new TreeMap<>();
      answers.forEach(
          (question, counts) ->
              habits.put(
                  question,
                  Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey()));
      return habits;
    }
  }
}
