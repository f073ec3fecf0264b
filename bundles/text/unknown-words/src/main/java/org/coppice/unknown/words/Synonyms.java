package org.coppice.unknown.words;

import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.coppice.api.corpus.AlignedCorpus;
import org.coppice.api.corpus.AlignedPair;
import org.coppice.api.grammar.Rule;
import org.coppice.api.text.Vocabulary;

/**
 * Finds synonyms for words that the corpus has, but that no rule translates alone, because their
 * partner was always linked to another word too. A synonym is the most frequent word whose best
 * translation is that partner.
 */
final class Synonyms {
  private Synonyms() {}

  /**
   * The synonym of each such word, by spelling.
   *
   * @param best the best rule of each word that has one, the most frequent word first
   */
  static SortedMap<String, String> find(AlignedCorpus corpus, Map<Integer, Rule> best) {
    Vocabulary words = corpus.text().vocabulary();
    Map<Integer, Integer> sourceOf = new HashMap<>();
    best.forEach(
        (source, rule) -> {
          if (rule.target().length == 1) {
            sourceOf.putIfAbsent(rule.target()[0], source);
          }
        });
    int[] linksOfTarget = new int[words.size()];
    Map<Integer, SortedMap<Integer, Integer>> partners = new HashMap<>();
    BitSet translated = new BitSet();
    best.keySet().forEach(translated::set);
    for (int index = 0; index < corpus.size(); index++) {
      AlignedPair pair = corpus.pair(index);
      for (int link = 0; link < pair.links().size(); link++) {
        int source = pair.source()[pair.links().source(link)];
        int target = pair.target()[pair.links().target(link)];
        linksOfTarget[target]++;
        if (!translated.get(source)) {
          partners.computeIfAbsent(source, id -> new TreeMap<>()).merge(target, 1, Integer::sum);
        }
      }
    }
    SortedMap<String, String> synonyms = new TreeMap<>();
    partners.forEach(
        (source, counts) -> {
          // The partner for which this word accounts best, so "fare" and not "the".
          int partner =
              Collections.max(
                      counts.entrySet(),
                      Comparator.comparingDouble(
                          e -> e.getValue() / (double) linksOfTarget[e.getKey()]))
                  .getKey();
          Integer synonym = sourceOf.get(partner);
          if (synonym != null && Letters.isWord(words.word(source))) {
            synonyms.put(words.word(source), words.word(synonym));
          }
        });
    return synonyms;
  }
}
