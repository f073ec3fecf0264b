package org.coppice.core.model;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.coppice.api.corpus.Links;
import org.coppice.api.grammar.Rule;

/**
 * Lists the pairs of source symbols that a rule puts in the opposite order. A word stands where its
 * first link does, and one without a link stays with the symbol before it. It belongs to one
 * thread.
 */
final class SwappedBlocks {
  private static final int UNLINKED = -1;

  private final IntArrayList symbols = new IntArrayList();

  /** For each source symbol, its position in the target side. */
  private int[] places = new int[16];

  /** Lists a rule's pairs, and returns their number. */
  int list(Rule rule) {
    int length = place(rule);
    symbols.clear();
    int highest = UNLINKED;
    for (int right = 0; right < length; right++) {
      for (int left = 0; places[right] < highest && left < right; left++) {
        if (places[left] > places[right]) {
          symbols.add(left);
          symbols.add(right);
        }
      }
      highest = Math.max(highest, places[right]);
    }
    return symbols.size() / 2;
  }

  int left(int pair) {
    return symbols.getInt(2 * pair);
  }

  int right(int pair) {
    return symbols.getInt(2 * pair + 1);
  }

  private int place(Rule rule) {
    int[] source = rule.source();
    Links links = rule.links();
    places = IntArrays.grow(places, source.length);
    Arrays.fill(places, 0, source.length, UNLINKED);
    for (int link = links.size() - 1; link >= 0; link--) {
      places[links.source(link)] = links.target(link);
    }
    int gaps = 0;
    for (int symbol = 0; symbol < source.length; symbol++) {
      if (Rule.isGap(source[symbol])) {
        places[symbol] = WordEvents.indexOf(Rule.gap(gaps++), rule.target());
      } else if (places[symbol] == UNLINKED && symbol > 0) {
        places[symbol] = places[symbol - 1];
      }
    }
    return source.length;
  }
}
