package org.coppice.memory;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.coppice.api.grammar.Rule;
import org.coppice.api.grammar.RuleTable;
import org.coppice.api.model.Model;
import org.coppice.api.text.Vocabulary;

/**
 * How well a translation's words answer a sentence's, by the table's rules for single words (after
 * Och et al. 2004, section 4.1). It needs no links, so it catches a repair that wrong links misled.
 * Stems are compared, and may stand within compounds.
 */
final class Adequacy {
  private static final int RULES = 30;
  private static final int STEM = 5;

  /** A shorter stem must be a whole word, as it is within many by chance. */
  private static final int SHORTEST_PART = 4;

  /** What is left for a translation that no rule has. */
  private static final double UNSEEN = 0.02;

  /** For each word, the probability of each stem. */
  private final List<Map<String, Double>> translations = new ArrayList<>();

  Adequacy(List<String> sentence, Model model) {
    Vocabulary words = model.vocabulary();
    RuleTable.Cursor cursor = model.table().cursor();
    for (String word : sentence) {
      int[] side = {words.id(word)};
      Map<String, Double> stems = new HashMap<>();
      for (Rule rule :
          side[0] == Vocabulary.NONE ? List.<Rule>of() : cursor.rules(side, 1, RULES)) {
        double share = rule.counts().joint() / Math.max(rule.counts().source(), Float.MIN_NORMAL);
        for (int link = 0; link < rule.links().size(); link++) {
          String stem = stem(words.word(rule.target()[rule.links().target(link)]));
          stems.merge(stem, share / rule.links().size(), Double::sum);
        }
      }
      stems.putIfAbsent(stem(word), stems.isEmpty() ? 1 : UNSEEN);
      translations.add(stems);
    }
  }

  private static String stem(String word) {
    return Inflections.fold(word.substring(0, Math.min(STEM, word.length())));
  }

  private static boolean holds(String word, String stem) {
    return stem.length() < SHORTEST_PART ? word.equals(stem) : word.contains(stem);
  }

  /** About how many of the sentence's words lack a translation. */
  double lost(List<String> translation) {
    List<String> words = translation.stream().map(Inflections::fold).toList();
    return translations.stream().mapToDouble(stems -> lack(mass(stems, words))).sum();
  }

  /** About how many of the translation's words translate none. */
  double stray(List<String> translation) {
    return translation.stream()
        .map(word -> List.of(Inflections.fold(word)))
        .mapToDouble(
            word -> lack(translations.stream().mapToDouble(stems -> mass(stems, word)).sum()))
        .sum();
  }

  private static double mass(Map<String, Double> stems, List<String> words) {
    return stems.entrySet().stream()
        .filter(stem -> words.stream().anyMatch(word -> holds(word, stem.getKey())))
        .mapToDouble(Map.Entry::getValue)
        .sum();
  }

  /** From 1 for no probability down to 0 for all of it, on a log scale. */
  private static double lack(double probability) {
    return Math.log(Math.min(1, UNSEEN + probability)) / Math.log(UNSEEN);
  }
}
