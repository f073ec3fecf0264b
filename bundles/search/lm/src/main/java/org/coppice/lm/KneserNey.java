package org.coppice.lm;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.coppice.api.CoppiceException;
import org.coppice.api.Progress;
import org.coppice.api.corpus.Sentences;
import org.coppice.api.text.Vocabulary;

/**
 * Interpolated modified Kneser-Ney estimation, as Heafield et al. (2013, section 3) state it. It
 * counts in memory, where they sort on disk.
 */
final class KneserNey {
  private final NgramTrie trie;
  private final Progress progress;
  private int[] counts = {};

  private KneserNey(int order, Progress progress) {
    this.trie = new NgramTrie(order);
    this.progress = progress;
  }

  /**
   * Estimates a model of a text, whose ids {@code spelling} spells. {@link Vocabulary#NONE} counts
   * as the unknown word.
   */
  static NgramTrie estimate(
      Sentences text, IntFunction<String> spelling, int order, Progress progress) {
    if (text.size() == 0) {
      throw new CoppiceException("the language model has no text; give it at least one line");
    }
    KneserNey estimator = new KneserNey(order, progress);
    estimator.count(text, estimator.addWords(text, spelling));
    int[] raw = estimator.rawCounts();
    int[] lengths = estimator.trie.lengths();
    estimator.adjustCounts();
    estimator.interpolate(lengths);
    estimator.trie.setRests(RestCosts.estimate(estimator.trie, raw, lengths));
    return estimator.trie;
  }

  /** Returns the model's number for each of the text's ids. */
  private int[] addWords(Sentences text, IntFunction<String> spelling) {
    int[] numbers = {NgramTrie.UNKNOWN};
    for (int i = 0; i < text.size(); i++) {
      for (int id : text.get(i)) {
        numbers = IntArrays.grow(numbers, id + 1);
        if (numbers[id] == NgramTrie.ROOT) {
          numbers[id] = trie.addWord(spelling.apply(id));
        }
      }
    }
    return numbers;
  }

  /** Counts the longest n-gram that ends at each word. Only these keep their raw counts. */
  private void count(Sentences text, int[] numbers) {
    try (Progress.Task task = progress.start("Counting n-grams", text.size())) {
      for (int i = 0; i < text.size(); i++) {
        int[] sentence = text.get(i);
        int node = NgramTrie.START;
        for (int at = 0; at <= sentence.length; at++) {
          int context = at + 1 < trie.order() ? node : trie.suffix(node);
          node = trie.add(context, at < sentence.length ? numbers[sentence[at]] : NgramTrie.END);
          if (node >= counts.length) {
            counts = IntArrays.grow(counts, trie.size());
          }
          counts[node]++;
        }
        task.advance(1);
      }
    }
  }

  /** How often each n-gram occurs, of whatever length. */
  private int[] rawCounts() {
    int[] raw = Arrays.copyOf(counts, trie.size());
    for (int node = trie.size() - 1; node >= trie.spellings().size(); node--) {
      raw[trie.suffix(node)] += raw[node];
    }
    return raw;
  }

  /** Every other n-gram counts the distinct words that precede it. */
  private void adjustCounts() {
    counts = IntArrays.grow(counts, trie.size());
    for (int node = trie.spellings().size(); node < trie.size(); node++) {
      counts[trie.suffix(node)]++;
    }
  }

  private void interpolate(int[] lengths) {
    Discounts[] discounts = discounts(lengths);
    int[] totals = new int[trie.size()];
    double[] freed = new double[trie.size()];
    for (int node = NgramTrie.UNKNOWN; node < trie.size(); node++) {
      totals[trie.context(node)] += counts[node];
      freed[trie.context(node)] += discounts[lengths[node]].of(counts[node]);
    }
    // Unigrams back off to a uniform choice among all that can be predicted: not the root or <s>.
    trie.set(NgramTrie.ROOT, -Math.log(trie.spellings().size() - 2), 0);
    for (int node = NgramTrie.UNKNOWN; node < trie.size(); node++) {
      int context = trie.context(node);
      double kept = counts[node] - discounts[lengths[node]].of(counts[node]);
      double shorter = Math.exp(trie.probability(trie.suffix(node)));
      trie.set(
          node,
          node == NgramTrie.START
              ? 0
              : Math.log((kept + freed[context] * shorter) / totals[context]),
          totals[node] == 0 ? 0 : Math.log(freed[node] / totals[node]));
    }
  }

  private Discounts[] discounts(int[] lengths) {
    long[][] having = Discounts.having(counts, lengths, trie.order());
    Discounts[] discounts = new Discounts[having.length];
    List<String> undefined = new ArrayList<>();
    for (int length = 1; length < having.length; length++) {
      Optional<Discounts> estimate = Discounts.estimate(having[length]);
      discounts[length] = estimate.orElse(Discounts.FALLBACK);
      if (estimate.isEmpty()) {
        undefined.add(length + "-grams");
      }
    }
    if (!undefined.isEmpty()) {
      progress.warn(
          "the text is too small or repetitive to estimate Kneser-Ney discounts for "
              + String.join(", ", undefined)
              + "; using 0.5, 1 and 1.5");
    }
    return discounts;
  }
}
