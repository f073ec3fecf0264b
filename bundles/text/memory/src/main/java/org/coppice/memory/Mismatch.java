package org.coppice.memory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.coppice.api.corpus.AlignedPair;
import org.coppice.api.corpus.Links;

/**
 * Where a sentence differs from a match, and which words of the match's translation that spoils
 * (Koehn and Senellart 2010, section 3). Unlike there, a translated word is never half kept: the
 * difference grows until no link crosses its edge.
 */
final class Mismatch {
  /** How far a difference reaches into the equal words beside it. */
  enum Reach {
    NONE,
    /** Over the words of the translation that have no links, such as articles. */
    UNLINKED,
    /** Over those, and one source word to the left. */
    LEFT,
    /** Over those, and one source word to the right. */
    RIGHT
  }

  private final int length;
  private final AlignedPair match;
  private final Links links;

  /** For each word of the match's source, its place in the sentence, or -1 if it is not kept. */
  private final int[] places;

  private final BitSet spoilt = new BitSet();
  private int unanchored;

  Mismatch(int[] sentence, AlignedPair match, Reach reach) {
    this.length = sentence.length;
    this.match = match;
    this.links = match.links();
    int[] equal = align(sentence, match.source());
    places = equal.clone();
    for (int word = 0; word < equal.length; word++) {
      boolean afterChange =
          equal[word] != (word == 0 ? 0 : equal[word - 1] + 1) || (word > 0 && equal[word - 1] < 0);
      boolean beforeChange =
          equal[word] + 1 != (word + 1 == equal.length ? length : equal[word + 1]);
      if (reach == Reach.LEFT ? beforeChange : reach == Reach.RIGHT && afterChange) {
        places[word] = -1;
      }
    }
    spread();
    spoilUnlinked(reach != Reach.NONE);
  }

  /** The places of the equal words on a path of least edit distance. */
  private static int[] align(int[] sentence, int[] source) {
    int[][] cost = new int[sentence.length + 1][source.length + 1];
    for (int i = 0; i <= sentence.length; i++) {
      for (int j = 0; j <= source.length; j++) {
        cost[i][j] =
            i == 0 || j == 0
                ? i + j
                : Math.min(
                    cost[i - 1][j - 1] + (sentence[i - 1] == source[j - 1] ? 0 : 1),
                    1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
      }
    }
    int[] places = new int[source.length];
    Arrays.fill(places, -1);
    int i = sentence.length;
    int j = source.length;
    while (i > 0 && j > 0) {
      if (sentence[i - 1] == source[j - 1]) {
        places[--j] = --i;
      } else if (cost[i][j] == cost[i - 1][j] + 1) {
        i--;
      } else {
        i -= cost[i][j] == cost[i][j - 1] + 1 ? 0 : 1;
        j--;
      }
    }
    return places;
  }

  private void spread() {
    for (boolean grown = true; grown; ) {
      grown = false;
      for (int link = 0; link < links.size(); link++) {
        if ((places[links.source(link)] < 0) != spoilt.get(links.target(link))) {
          places[links.source(link)] = -1;
          spoilt.set(links.target(link));
          grown = true;
        }
      }
    }
  }

  /** A word without links goes if it stands between spoilt words, or if need be beside one. */
  private void spoilUnlinked(boolean beside) {
    BitSet linked = new BitSet();
    IntStream.range(0, links.size()).forEach(link -> linked.set(links.target(link)));
    for (int word = 0; word < match.target().length; word++) {
      int left = linked.previousSetBit(word);
      int right = linked.nextSetBit(word);
      boolean spoiltLeft = left >= 0 && spoilt.get(left);
      boolean spoiltRight = right >= 0 && spoilt.get(right);
      if (beside ? spoiltLeft || spoiltRight : spoiltLeft && spoiltRight) {
        spoilt.set(word);
      }
    }
  }

  Repair repair(int percent) {
    List<List<Repair.Part>> before = new ArrayList<>();
    IntStream.rangeClosed(0, match.target().length).forEach(word -> before.add(new ArrayList<>()));
    int previous = -1;
    for (int word = 0; word <= places.length; word++) {
      int end = word == places.length ? length : places[word];
      if (end >= 0) {
        int start = previous < 0 ? 0 : places[previous] + 1;
        if (start < end) {
          before.get(anchor(previous, word)).add(new Repair.Part(start, end, false));
        }
        previous = word;
      }
    }
    List<Repair.Part> parts = new ArrayList<>();
    for (int word = 0; word <= match.target().length; word++) {
      parts.addAll(before.get(word));
      if (word < match.target().length && !spoilt.get(word)) {
        Repair.Part last = parts.isEmpty() ? null : parts.get(parts.size() - 1);
        boolean continues = last != null && last.kept() && last.end() == word;
        parts.add(
            new Repair.Part(
                continues ? parts.remove(parts.size() - 1).start() : word, word + 1, true));
      }
    }
    long unlinked =
        IntStream.range(0, places.length)
            .filter(word -> places[word] < 0 && targets(word, word + 1).findAny().isEmpty())
            .count();
    int[] kept =
        IntStream.range(0, links.size())
            .filter(link -> places[links.source(link)] >= 0)
            .map(link -> Links.pack(places[links.source(link)], links.target(link)))
            .toArray();
    return new Repair(
        match.target(), parts, Links.of(kept), percent, length, (int) unlinked + unanchored);
  }

  /**
   * Where the translation of the new words between two kept ones goes: in place of the old words',
   * or else after that of the word before.
   */
  private int anchor(int previous, int next) {
    int replaced = targets(previous + 1, next).min().orElse(-1);
    if (replaced >= 0) {
      return replaced;
    }
    unanchored++;
    for (int word = previous; word >= 0; word--) {
      int last = targets(word, word + 1).max().orElse(-1);
      if (last >= 0) {
        return last + 1;
      }
    }
    return 0;
  }

  private IntStream targets(int from, int to) {
    return IntStream.range(0, links.size())
        .filter(link -> from <= links.source(link) && links.source(link) < to)
        .map(links::target);
  }
}
