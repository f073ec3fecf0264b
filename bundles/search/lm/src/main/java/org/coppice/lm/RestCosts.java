package org.coppice.lm;

import java.util.Arrays;

/**
 * Better guesses for the first words of a phrase (Heafield et al. 2012, "Language model rest costs
 * and space-efficient storage").
 *
 * <p>Kneser-Ney's short n-grams are meant for when the long ones have failed, so they underrate
 * frequent words. A word with k known words before it is better judged by a model of order k + 1,
 * whose longest n-grams have raw counts. No sentence's score changes, but the search errs less.
 */
final class RestCosts {
  private RestCosts() {}

  /** The {@linkplain NgramTrie#rests rests} of an estimated model, from its n-grams' raw counts. */
  static float[] estimate(NgramTrie trie, int[] counts, int[] lengths) {
    Discounts[] discounts =
        Arrays.stream(Discounts.having(counts, lengths, trie.order()))
            .map(having -> Discounts.estimate(having).orElse(Discounts.FALLBACK))
            .toArray(Discounts[]::new);
    int[] totals = new int[trie.size()];
    float[] freed = new float[trie.size()];
    for (int node = NgramTrie.UNKNOWN; node < trie.size(); node++) {
      totals[trie.context(node)] += counts[node];
      freed[trie.context(node)] += (float) discounts[lengths[node]].of(counts[node]);
    }
    float[] rests = new float[trie.size()];
    for (int node = NgramTrie.UNKNOWN; node < trie.size(); node++) {
      if (lengths[node] < trie.order() && node != NgramTrie.START) {
        int context = trie.context(node);
        double kept = counts[node] - discounts[lengths[node]].of(counts[node]);
        double shorter = Math.exp(trie.probability(trie.suffix(node)));
        double guess = Math.log((kept + freed[context] * shorter) / totals[context]);
        rests[node] = rests[context] + (float) guess - trie.probability(node);
      }
    }
    return rests;
  }
}
