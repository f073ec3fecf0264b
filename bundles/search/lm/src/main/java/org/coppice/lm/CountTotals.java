package org.coppice.lm;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What estimating any n-gram must know of one kind of count in the whole text. Shards' add up. */
final class CountTotals implements Serializable {
  private static final long serialVersionUID = 1;

  /** The count of each word. */
  final int[] unigrams;

  /** For each length from 2, how many n-grams have each count. */
  private final long[][] having;

  private long longerNgrams;

  CountTotals(int order, int words) {
    unigrams = new int[words];
    having = new long[order + 1][Discounts.MAX_COUNT + 1];
  }

  /** Takes in one n-gram of two words or more. */
  void add(int length, int count) {
    longerNgrams++;
    if (count <= Discounts.MAX_COUNT) {
      having[length][count]++;
    }
  }

  void addAll(CountTotals other) {
    longerNgrams += other.longerNgrams;
    for (int word = 0; word < unigrams.length; word++) {
      unigrams[word] += other.unigrams[word];
    }
    for (int length = 0; length < having.length; length++) {
      for (int count = 0; count <= Discounts.MAX_COUNT; count++) {
        having[length][count] += other.having[length][count];
      }
    }
  }

  /** The number of nodes in a trie of the whole text. */
  long nodes() {
    return unigrams.length + longerNgrams;
  }

  /** The discounts of each length. */
  Discounts[] discounts() {
    Discounts[] discounts = new Discounts[having.length];
    for (int length = 1; length < discounts.length; length++) {
      discounts[length] = estimate(length).orElse(Discounts.FALLBACK);
    }
    return discounts;
  }

  /** The kinds of n-gram whose counts give no estimate of the discounts. */
  List<String> withoutEstimate() {
    List<String> kinds = new ArrayList<>();
    for (int length = 1; length < having.length; length++) {
      if (estimate(length).isEmpty()) {
        kinds.add(length + "-grams");
      }
    }
    return kinds;
  }

  private Optional<Discounts> estimate(int length) {
    if (length > 1) {
      return Discounts.estimate(having[length]);
    }
    long[] ofWords = new long[Discounts.MAX_COUNT + 1];
    for (int count : unigrams) {
      if (count <= Discounts.MAX_COUNT) {
        ofWords[count]++;
      }
    }
    return Discounts.estimate(ofWords);
  }
}
