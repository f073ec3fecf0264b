package org.coppice.memory;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.coppice.api.corpus.AlignedCorpus;
import org.coppice.api.corpus.AlignedPair;
import org.coppice.api.text.Vocabulary;

/**
 * Which target words translate inflected words, and which plain ones. The language model alone
 * would take the commonest form of a term, and so turn its plural into a singular. Thread-safe.
 */
@FunctionalInterface
public interface Agreement {
  /** Lets any form translate any. */
  Agreement NONE = (word, inflected) -> true;

  /** Whether a target word may translate an inflected word, or else a plain one. */
  boolean suits(String word, boolean inflected);

  /** A word suits a kind that has at least a fifth of its links. */
  static Agreement of(AlignedCorpus corpus, Inflections source) {
    Vocabulary words = corpus.text().vocabulary();
    BitSet inflectedWords = new BitSet();
    IntStream.range(Vocabulary.FIRST_WORD, words.size())
        .filter(word -> source.isInflected(words.word(word)))
        .forEach(inflectedWords::set);
    int[] all = new int[words.size()];
    int[] toInflected = new int[words.size()];
    for (int i = 0; i < corpus.size(); i++) {
      AlignedPair pair = corpus.pair(i);
      for (int link = 0; link < pair.links().size(); link++) {
        int word = pair.target()[pair.links().target(link)];
        all[word]++;
        toInflected[word] += inflectedWords.get(pair.source()[pair.links().source(link)]) ? 1 : 0;
      }
    }
    return (word, inflected) -> {
      int id = words.id(word);
      return id != Vocabulary.NONE
          && all[id] > 0
          && 5L * (inflected ? toInflected[id] : all[id] - toInflected[id]) >= all[id];
    };
  }
}
