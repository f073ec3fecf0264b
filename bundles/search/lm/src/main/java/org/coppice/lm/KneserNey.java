package org.coppice.lm;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;

/**
 * Interpolated modified Kneser-Ney estimation, as Heafield et al. (2013, section 3) state it, of
 * the n-grams whose contexts end in certain words. An n-gram shares that word with its rivals, its
 * suffixes and the n-grams that it is a suffix of. So a shard needs nothing from the others but the
 * {@link Totals}.
 *
 * <p>It also makes better guesses for the first words of a phrase (Heafield et al. 2012, "Language
 * model rest costs and space-efficient storage"). Kneser-Ney's short n-grams are meant for when the
 * long ones have failed, so they underrate frequent words. A word with k known words before it is
 * better judged by a model of order k + 1, whose longest n-grams have raw counts. No sentence's
 * score changes, but the search errs less.
 */
final class KneserNey {
  /**
   * The totals of a text or a shard.
   *
   * @param adjusted of the counts in which all but the longest n-grams count the distinct words
   *     before them
   * @param raw of the numbers of occurrences
   */
  record Totals(CountTotals adjusted, CountTotals raw) implements Serializable {
    Totals(int order, int words) {
      this(new CountTotals(order, words), new CountTotals(order, words));
    }

    void addAll(Totals other) {
      adjusted.addAll(other.adjusted);
      raw.addAll(other.raw);
    }
  }

  private final NgramTrie trie;
  private final int words;
  private int[] adjusted = {};
  private int[] raw = {};
  private short[] lengths = {};

  /** The nodes that are here only as the contexts of others. Their counts are in other shards. */
  private final BitSet foreign = new BitSet();

  /** Fills a trie that has all the words. */
  KneserNey(NgramTrie trie) {
    this.trie = trie;
    this.words = trie.size();
  }

  /** Counts the longest n-gram that ends at each word of a sentence, and at its end. */
  void countSentence(int[] sentence, int[] numbers) {
    int node = NgramTrie.START;
    for (int at = 0; at <= sentence.length; at++) {
      int context = at + 1 < trie.order() ? node : trie.suffix(node);
      node = trie.add(context, at < sentence.length ? numbers[sentence[at]] : NgramTrie.END);
      count(node);
    }
  }

  /** Counts an n-gram that is the longest to end where it does. */
  void count(int node) {
    if (node >= adjusted.length) {
      adjusted = IntArrays.grow(adjusted, trie.size());
    }
    adjusted[node]++;
  }

  /** Derives the counts of the shorter n-grams, among those whose contexts end in these words. */
  Totals finishCounting(IntPredicate isOwnWord) {
    adjusted = Arrays.copyOf(adjusted, trie.size());
    raw = adjusted.clone();
    lengths = new short[trie.size()];
    for (int node = NgramTrie.UNKNOWN; node < lengths.length; node++) {
      int context = trie.context(node);
      lengths[node] = (short) (lengths[context] + 1);
      foreign.set(node, node >= words && !isOwnWord.test(trie.word(context)));
    }
    Totals totals = new Totals(trie.order(), words);
    for (int node = trie.size() - 1; node >= words; node--) {
      if (!foreign.get(node)) {
        raw[trie.suffix(node)] += raw[node];
        adjusted[trie.suffix(node)]++;
        totals.adjusted.add(lengths[node], adjusted[node]);
        totals.raw.add(lengths[node], raw[node]);
      }
    }
    System.arraycopy(adjusted, 0, totals.adjusted.unigrams, 0, words);
    System.arraycopy(raw, 0, totals.raw.unigrams, 0, words);
    return totals;
  }

  /** Sets the probabilities and rests of its own n-grams, and the back-offs of their contexts. */
  void interpolate(Totals ofText) {
    // Unigrams back off to a uniform choice among all that can be predicted: not the root or <s>.
    trie.setProbability(NgramTrie.ROOT, -Math.log(words - 2));
    Interpolation model = new Interpolation(adjusted, ofText.adjusted);
    for (int node = NgramTrie.UNKNOWN; node < trie.size(); node++) {
      trie.setBackoff(node, model.backoff(node));
      if (!foreign.get(node)) {
        trie.setProbability(node, node == NgramTrie.START ? 0 : model.probability(node));
      }
    }
    model = new Interpolation(raw, ofText.raw);
    for (int node = NgramTrie.UNKNOWN; node < trie.size(); node++) {
      if (!foreign.get(node) && lengths[node] < trie.order() && node != NgramTrie.START) {
        trie.setRest(node, model.probability(node) - trie.probability(node));
      }
    }
  }

  /** Discounted counts, each mixed with the probability that the trie has for its suffix. */
  private final class Interpolation {
    private final int[] counts;
    private final Discounts[] discounts;
    private final int[] totals = new int[trie.size()];
    private final double[] freed = new double[trie.size()];

    Interpolation(int[] counts, CountTotals ofText) {
      this.counts = counts;
      this.discounts = ofText.discounts();
      System.arraycopy(ofText.unigrams, 0, counts, 0, words);
      for (int node = NgramTrie.UNKNOWN; node < trie.size(); node++) {
        totals[trie.context(node)] += counts[node];
        freed[trie.context(node)] += discounts[lengths[node]].of(counts[node]);
      }
    }

    double probability(int node) {
      int context = trie.context(node);
      double kept = counts[node] - discounts[lengths[node]].of(counts[node]);
      double shorter = Math.exp(trie.probability(trie.suffix(node)));
      return Math.log((kept + freed[context] * shorter) / totals[context]);
    }

    double backoff(int node) {
      return totals[node] == 0 ? 0 : Math.log(freed[node] / totals[node]);
    }
  }
}
