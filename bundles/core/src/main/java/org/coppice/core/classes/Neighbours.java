package org.coppice.core.classes;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import org.coppice.api.corpus.Sentences;
import org.coppice.api.text.Vocabulary;

/** For each word, the distinct words next to it on one side, and how often. */
final class Neighbours {
  private final int[] starts;
  private final int[] words;
  private final int[] counts;

  /** The words that follow each word, or else those that precede it. */
  Neighbours(Sentences text, int types, boolean following) {
    Long2IntOpenHashMap bigrams = new Long2IntOpenHashMap();
    for (int i = 0; i < text.size(); i++) {
      int[] sentence = text.get(i);
      for (int at = 0; at <= sentence.length; at++) {
        long first = at == 0 ? Vocabulary.START : sentence[at - 1];
        long second = at == sentence.length ? Vocabulary.END : sentence[at];
        bigrams.addTo(following ? first << 32 | second : second << 32 | first, 1);
      }
    }
    long[] sorted = bigrams.keySet().toLongArray();
    Arrays.sort(sorted);
    starts = new int[types + 1];
    words = new int[sorted.length];
    counts = new int[sorted.length];
    for (int at = 0; at < sorted.length; at++) {
      starts[(int) (sorted[at] >>> 32) + 1]++;
      words[at] = (int) sorted[at];
      counts[at] = bigrams.get(sorted[at]);
    }
    for (int word = 0; word < types; word++) {
      starts[word + 1] += starts[word];
    }
  }

  /** How often a word has any neighbour. */
  int total(int word) {
    return Arrays.stream(counts, starts[word], starts[word + 1]).sum();
  }

  /**
   * Sums a word's other neighbours by class, and returns how often it is its own neighbour.
   *
   * @param sums is overwritten
   */
  int sumByClass(int word, int[] classOf, int[] sums) {
    Arrays.fill(sums, 0);
    int itself = 0;
    for (int at = starts[word]; at < starts[word + 1]; at++) {
      if (words[at] == word) {
        itself = counts[at];
      } else {
        sums[classOf[words[at]]] += counts[at];
      }
    }
    return itself;
  }
}
