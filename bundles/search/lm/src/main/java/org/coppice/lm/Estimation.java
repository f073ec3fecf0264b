package org.coppice.lm;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import org.coppice.api.CoppiceException;
import org.coppice.api.Progress;
import org.coppice.api.Work;
import org.coppice.api.corpus.Sentences;
import org.coppice.api.text.Vocabulary;

/** Estimates a {@link KneserNey} model of a text: at once if it is small, and else in shards. */
final class Estimation {
  /**
   * A text with at most so many occurrences of n-grams is estimated at once, which takes a third of
   * the time. The limit does not depend on the heap, so that a text always gives the same file.
   */
  static final long AT_ONCE = 1 << 26;

  /** A shard of a larger text has about one of so many parts of that. */
  private static final int SHARD_PARTS = 8;

  private Estimation() {}

  /**
   * Writes the model into a folder. {@link Vocabulary#NONE} counts as the unknown word.
   *
   * @param spelling spells the text's ids
   * @return the kinds of n-gram that had to take the fall-back discounts
   */
  static List<String> write(
      Sentences text, IntFunction<String> spelling, int order, long atOnce, Path folder, Work work)
      throws IOException {
    if (text.size() == 0) {
      throw new CoppiceException("the language model has no text; give it at least one line");
    }
    try (NgramTrie trie = new NgramTrie(order, work.scratch())) {
      int[] numbers = {NgramTrie.UNKNOWN};
      long tokens = 0;
      long occurrences = 0;
      for (int i = 0; i < text.size(); i++) {
        int[] sentence = text.get(i);
        tokens += sentence.length + 1;
        for (int at = 0; at <= sentence.length; at++) {
          occurrences += Math.min(order - 1, at + 1);
        }
        for (int id : sentence) {
          numbers = IntArrays.grow(numbers, id + 1);
          if (numbers[id] == NgramTrie.ROOT) {
            numbers[id] = trie.addWord(spelling.apply(id));
          }
        }
      }
      if (tokens > Integer.MAX_VALUE) {
        throw new CoppiceException(
            "a language model is estimated from at most 2 billion words; use less text");
      }
      KneserNey.Totals totals =
          occurrences <= atOnce
              ? atOnce(text, numbers, trie, work.progress())
              : ShardedEstimation.fill(
                  trie,
                  text,
                  numbers,
                  occurrences,
                  (int) (SHARD_PARTS * occurrences / atOnce),
                  work);
      work.progress().count("n-grams", trie.size() - 1);
      NgramFile.write(trie, folder);
      return totals.adjusted().withoutEstimate();
    }
  }

  private static KneserNey.Totals atOnce(
      Sentences text, int[] numbers, NgramTrie trie, Progress progress) {
    KneserNey estimator = new KneserNey(trie);
    try (Progress.Task task = progress.start("Counting n-grams", text.size())) {
      for (int i = 0; i < text.size(); i++) {
        estimator.countSentence(text.get(i), numbers);
        task.advance(1);
      }
    }
    KneserNey.Totals totals = estimator.finishCounting(word -> true);
    estimator.interpolate(totals);
    return totals;
  }
}
