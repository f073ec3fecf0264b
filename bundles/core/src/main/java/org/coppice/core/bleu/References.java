package org.coppice.core.bleu;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import java.util.List;

/** The n-grams of one sentence's references, to match hypotheses against. Thread-safe. */
public final class References {
  private static final int ROOT = 0;

  /** A trie of the n-grams: from a node and a word to the next node. */
  private final Long2IntOpenHashMap nodes = new Long2IntOpenHashMap();

  /** For each node, the most times that one reference holds its n-gram. */
  private final int[] limits;

  private final int[] lengths;

  /** Indexes one or more references. */
  public References(List<int[]> references) {
    lengths = references.stream().mapToInt(r -> r.length).sorted().toArray();
    limits = new int[Bleu.ORDER * Arrays.stream(lengths).sum() + 1];
    for (int[] words : references) {
      int[] counts = new int[limits.length];
      for (int start = 0; start < words.length; start++) {
        int node = ROOT;
        for (int i = start; i < Math.min(start + Bleu.ORDER, words.length); i++) {
          long key = key(node, words[i]);
          nodes.putIfAbsent(key, nodes.size() + 1);
          node = nodes.get(key);
          limits[node] = Math.max(limits[node], ++counts[node]);
        }
      }
    }
  }

  /** A hypothesis's statistics, laid out as {@link Bleu} says. */
  public int[] statistics(int[] words) {
    int[] statistics = new int[Bleu.SIZE];
    int[] used = new int[nodes.size() + 1];
    for (int start = 0; start < words.length; start++) {
      int node = ROOT;
      for (int n = 0; n < Bleu.ORDER && start + n < words.length; n++) {
        node = nodes.get(key(node, words[start + n]));
        if (node == ROOT) {
          break;
        }
        statistics[n] += ++used[node] <= limits[node] ? 1 : 0;
      }
    }
    for (int n = 0; n < Bleu.ORDER; n++) {
      statistics[Bleu.LENGTH + n] = Math.max(0, words.length - n);
    }
    statistics[Bleu.REFERENCE_LENGTH] = closestLength(words.length);
    return statistics;
  }

  private int closestLength(int length) {
    int closest = lengths[0];
    for (int candidate : lengths) {
      if (Math.abs(candidate - length) < Math.abs(closest - length)) {
        closest = candidate;
      }
    }
    return closest;
  }

  private static long key(int node, int word) {
    return (long) node << Integer.SIZE | word;
  }
}
