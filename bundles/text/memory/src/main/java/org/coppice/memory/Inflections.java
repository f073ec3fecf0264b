package org.coppice.memory;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.coppice.api.corpus.Sentences;
import org.coppice.api.text.Vocabulary;

/**
 * How a language's words change their endings, as far as its corpus shows. An alternation counts if
 * many stems have both its endings (Gaussier 1999, section 2). Only the most productive are kept,
 * since those are inflections rather than derivations. Immutable and thread-safe.
 */
public final class Inflections {
  /** Of a language in which no word changes. */
  public static final Inflections NONE = new Inflections(List.of());

  private static final int LONGEST_ENDING = 3;
  private static final int LONGEST_CHANGE = 4;
  private static final int SHORTEST_STEM = 3;

  /** Shorter stems pair up by chance. */
  private static final int SHORTEST_EVIDENCE = 4;

  private static final int FEWEST_STEMS = 2;
  private static final double LEAST_SHARE = 1 / 6.0;

  private record Alternation(String from, String to) {}

  private final Set<String> words;
  private final List<Alternation> alternations;

  /** Learns from the words of a corpus. */
  public Inflections(Collection<String> words) {
    this.words = Set.copyOf(words);
    Map<String, Set<String>> endings = new HashMap<>();
    Map<String, Integer> takers = new HashMap<>();
    for (String word :
        words.stream().filter(Inflections::isWord).map(Inflections::fold).distinct().toList()) {
      for (int cut = Math.max(SHORTEST_EVIDENCE, word.length() - LONGEST_ENDING);
          cut <= word.length();
          cut++) {
        endings
            .computeIfAbsent(word.substring(0, cut), stem -> new HashSet<>())
            .add(word.substring(cut));
        takers.merge(word.substring(cut), 1, Integer::sum);
      }
    }
    Map<Alternation, Integer> stems = new HashMap<>();
    for (Set<String> paradigm : endings.values()) {
      for (String from : paradigm) {
        paradigm.stream()
            .filter(to -> !to.isEmpty() && !from.startsWith(to.substring(0, 1)))
            .filter(to -> from.length() < LONGEST_ENDING && (from + to).length() <= LONGEST_CHANGE)
            .forEach(to -> stems.merge(new Alternation(from, to), 1, Integer::sum));
      }
    }
    alternations = productive(stems, takers);
  }

  /** Learns from one side of a corpus. */
  public static Inflections of(Sentences side, Vocabulary vocabulary) {
    BitSet seen = new BitSet();
    IntStream.range(0, side.size()).forEach(i -> IntStream.of(side.get(i)).forEach(seen::set));
    return new Inflections(vocabulary.words(seen.stream().toArray()));
  }

  /**
   * Keeps the frequent alternations, and those that are as regular among the words of one final
   * letter, as "y" to "ies" is. A term is in its plain form, so it leaves out those that lead from
   * one added ending to another.
   */
  private static List<Alternation> productive(
      Map<Alternation, Integer> stems, Map<String, Integer> takers) {
    int most = stems.values().stream().max(Integer::compare).orElse(0);
    double least = Math.max(FEWEST_STEMS, LEAST_SHARE * most);
    double usualRate = most / (double) takers.getOrDefault("", 1);
    List<Alternation> kept = new ArrayList<>();
    stems.forEach(
        (change, count) -> {
          boolean regular =
              change.from().length() == 1
                  && change.to().length() > 1
                  && count >= Math.max(FEWEST_STEMS, LEAST_SHARE * least)
                  && count >= 0.75 * usualRate * takers.getOrDefault(change.from(), 0);
          boolean betweenForms =
              stems.getOrDefault(new Alternation("", change.from()), 0) >= least
                  && stems.getOrDefault(new Alternation("", change.to()), 0) >= least;
          if ((count >= least || regular) && !betweenForms) {
            kept.add(change);
          }
        });
    kept.sort(
        Comparator.comparing((Alternation change) -> -stems.getOrDefault(change, 0))
            .thenComparing(Alternation::from)
            .thenComparing(Alternation::to));
    return kept;
  }

  /** The other forms that a word may have, the commonest endings first. Not all need exist. */
  List<String> forms(String word) {
    return alternations.stream()
        .filter(change -> isWord(word) && word.endsWith(change.from()))
        .filter(change -> word.length() - change.from().length() >= SHORTEST_STEM)
        .map(change -> word.substring(0, word.length() - change.from().length()) + change.to())
        .distinct()
        .toList();
  }

  /** Whether a word of the corpus is a longer form of another. */
  boolean isInflected(String word) {
    return isInCorpus(word)
        && alternations.stream()
            .filter(
                change ->
                    change.to().length() > change.from().length() && word.endsWith(change.to()))
            .map(change -> word.substring(0, word.length() - change.to().length()) + change.from())
            .anyMatch(plain -> plain.length() >= SHORTEST_STEM && isInCorpus(plain));
  }

  boolean isInCorpus(String word) {
    return words.contains(word);
  }

  boolean isInCorpusInAnyCase(String folded) {
    return !folded.isEmpty()
        && (words.contains(folded)
            || words.contains(Character.toUpperCase(folded.charAt(0)) + folded.substring(1)));
  }

  static String fold(String word) {
    return word.toLowerCase(Locale.ROOT);
  }

  private static boolean isWord(String word) {
    return word.codePoints()
        .allMatch(c -> Character.isLetter(c) || Character.getType(c) == Character.NON_SPACING_MARK);
  }
}
