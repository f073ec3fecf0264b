package org.coppice.neural.subword;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/**
 * Byte-pair encoding (Sennrich et al. 2016): joins the most frequent neighbours, again and again. A
 * unit is twice a code point, plus 1 at the end of a word, or a higher number for a merge.
 */
final class BytePairs {
  private static final int FIRST_MERGE = 2 * (Character.MAX_CODE_POINT + 1);

  private record Ranked(long pair, long count) {}

  private final int[][] words;
  private final long[] frequencies;
  private final Long2LongOpenHashMap counts = new Long2LongOpenHashMap();

  /** The words that have a pair, or once had it. */
  private final Long2ObjectOpenHashMap<IntList> places = new Long2ObjectOpenHashMap<>();

  private final LongSet changed = new LongOpenHashSet();

  /** It keeps outdated counts too, which are passed over. */
  private final PriorityQueue<Ranked> queue =
      new PriorityQueue<>(
          Comparator.comparingLong(Ranked::count).reversed().thenComparingLong(Ranked::pair));

  private BytePairs(List<String> spellings, long[] frequencies) {
    this.frequencies = frequencies;
    words = new int[spellings.size()][];
    for (int word = 0; word < words.length; word++) {
      words[word] = spellings.get(word).codePoints().map(point -> 2 * point).toArray();
      if (words[word].length > 0) {
        words[word][words[word].length - 1]++;
      }
      count(word, 1, 0);
    }
  }

  /** The units of each word, after so many merges of pairs that occur at least so often. */
  static int[][] segment(List<String> spellings, long[] frequencies, int merges, int leastCount) {
    BytePairs pairs = new BytePairs(spellings, frequencies);
    for (int merge = 0; merge < merges; merge++) {
      if (!pairs.mergeBest(FIRST_MERGE + merge, leastCount)) {
        break;
      }
    }
    return pairs.words;
  }

  private boolean mergeBest(int unit, int leastCount) {
    changed.forEach((long pair) -> queue.add(new Ranked(pair, counts.get(pair))));
    changed.clear();
    Ranked best = queue.poll();
    while (best != null && best.count() != counts.get(best.pair())) {
      best = queue.poll();
    }
    if (best == null || best.count() < leastCount) {
      return false;
    }
    for (int word : places.remove(best.pair())) {
      int[] merged = merged(words[word], best.pair(), unit);
      if (merged.length < words[word].length) {
        count(word, -1, Integer.MAX_VALUE);
        words[word] = merged;
        count(word, 1, unit);
      }
    }
    return true;
  }

  /** Only the pairs with a unit from {@code firstNew} on are new to the word. */
  private void count(int word, int sign, int firstNew) {
    int[] units = words[word];
    for (int i = 1; i < units.length; i++) {
      long pair = pair(units[i - 1], units[i]);
      counts.addTo(pair, sign * frequencies[word]);
      changed.add(pair);
      if (Math.max(units[i - 1], units[i]) >= firstNew) {
        places.computeIfAbsent(pair, unused -> new IntArrayList()).add(word);
      }
    }
  }

  private static int[] merged(int[] units, long pair, int unit) {
    IntList merged = new IntArrayList(units.length);
    int i = 0;
    while (i < units.length) {
      boolean joins = i + 1 < units.length && pair(units[i], units[i + 1]) == pair;
      merged.add(joins ? unit : units[i]);
      i += joins ? 2 : 1;
    }
    return merged.toIntArray();
  }

  private static long pair(int left, int right) {
    return (long) left << Integer.SIZE | right;
  }
}
