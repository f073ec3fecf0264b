package org.coppice.translator;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.coppice.api.corpus.Links;
import org.coppice.api.grammar.Rule;
import org.coppice.api.grammar.RuleTable;
import org.coppice.api.model.Model;
import org.coppice.api.text.Vocabulary;

/**
 * Links a pair that training did not, such as a very long one, by the rules for its single words.
 */
final class LexicalLinks {
  private static final int TRANSLATIONS = 8;

  /** What each step down the translations costs, as a distance from the diagonal. */
  private static final double RANK = 0.02;

  private static final double FARTHEST = 0.3;
  private static final int SHORTEST_PART = 4;

  private LexicalLinks() {}

  /**
   * Each source word gets the nearest target word that is a copy or a translation, or holds one.
   */
  static Links of(Model model, List<String> source, List<String> target) {
    RuleTable.Cursor cursor = model.table().cursor();
    List<String> words = target.stream().map(LexicalLinks::fold).toList();
    IntStream.Builder links = IntStream.builder();
    for (int i = 0; i < source.size(); i++) {
      List<String> wanted = translations(source.get(i), model.vocabulary(), cursor);
      int best = -1;
      double least = FARTHEST;
      for (int j = 0; j < words.size(); j++) {
        double distance = Math.abs((i + 0.5) / source.size() - (j + 0.5) / words.size());
        for (int rank = 0; rank < wanted.size() && distance + RANK * rank < least; rank++) {
          String word = wanted.get(rank);
          if (word.length() < SHORTEST_PART
              ? words.get(j).equals(word)
              : words.get(j).contains(word)) {
            best = j;
            least = distance + RANK * rank;
          }
        }
      }
      if (best >= 0) {
        links.add(Links.pack(i, best));
      }
    }
    return Links.of(links.build().toArray());
  }

  private static List<String> translations(
      String word, Vocabulary vocabulary, RuleTable.Cursor cursor) {
    List<String> found = new ArrayList<>(List.of(fold(word)));
    int[] phrase = {vocabulary.id(word)};
    if (phrase[0] != Vocabulary.NONE) {
      for (Rule rule : cursor.rules(phrase, 1, TRANSLATIONS)) {
        if (rule.target().length == 1) {
          found.add(fold(vocabulary.word(rule.target()[0])));
        }
      }
    }
    return found;
  }

  private static String fold(String word) {
    return word.toLowerCase(Locale.ROOT);
  }
}
