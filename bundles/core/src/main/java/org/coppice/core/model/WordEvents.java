package org.coppice.core.model;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import org.coppice.api.corpus.Links;
import org.coppice.api.grammar.Rule;
import org.coppice.api.model.Accumulator;
import org.coppice.api.model.Edge;
import org.coppice.api.model.Features;

/**
 * Lists what an edge does to single words. An event is a {@code long} that holds a source position,
 * a target word, and which of the word methods of {@link Features} it calls for. Many edges of a
 * sentence share each event. It belongs to one thread.
 */
final class WordEvents {
  private static final long LINK = 1L << 62;
  private static final long TARGET_WORD = 1L << 61;
  private static final long DROPPED_WORD = 1L << 60;
  private static final long KINDS = LINK | TARGET_WORD | DROPPED_WORD;
  private static final int UNLINKED = -1;

  private long[] events = new long[16];
  private int size;

  /** For each target symbol, the sentence position of its gap or of its first link. */
  private int[] origins = new int[16];

  /** Lists an edge's events, and returns their number. */
  int list(Edge edge) {
    Rule rule = edge.rule();
    int[] source = rule.source();
    int[] target = rule.target();
    Links links = rule.links();
    events = LongArrays.grow(events, source.length + target.length + links.size());
    origins = IntArrays.grow(origins, target.length);
    Arrays.fill(origins, 0, target.length, UNLINKED);
    size = 0;
    int link = 0;
    int gaps = 0;
    for (int symbol = 0; symbol < source.length; symbol++) {
      int position = edge.position(symbol);
      int first = link;
      for (; link < links.size() && links.source(link) == symbol; link++) {
        if (!Rule.isGap(source[symbol])) {
          addLink(position, links.target(link), target);
        }
      }
      if (Rule.isGap(source[symbol])) {
        origins[indexOf(Rule.gap(gaps++), target)] = position;
      } else if (link == first) {
        add(DROPPED_WORD, position, 0);
      }
    }
    int origin = edge.position(source.length) - 1;
    for (int symbol = target.length - 1; symbol >= 0; symbol--) {
      if (origins[symbol] == UNLINKED) {
        add(TARGET_WORD, origin, target[symbol]);
      } else {
        origin = origins[symbol];
      }
    }
    return size;
  }

  private void addLink(int position, int symbol, int[] target) {
    boolean isFirst = origins[symbol] == UNLINKED;
    add(isFirst ? LINK | TARGET_WORD : LINK, position, target[symbol]);
    origins[symbol] = isFirst ? position : origins[symbol];
  }

  private void add(long kinds, int position, int word) {
    events[size++] = kinds | (long) position << Integer.SIZE | word;
  }

  static int indexOf(int symbol, int[] side) {
    int index = 0;
    while (side[index] != symbol) {
      index++;
    }
    return index;
  }

  /** One of the events that were listed last. None is 0. */
  long get(int index) {
    return events[index];
  }

  /** Has a function add its values for an event. */
  static void fire(long event, int[] sentence, Features features, Accumulator values) {
    int position = (int) ((event & ~KINDS) >>> Integer.SIZE);
    if ((event & LINK) != 0) {
      features.link(sentence, position, (int) event, values);
    }
    if ((event & TARGET_WORD) != 0) {
      features.targetWord(sentence, position, (int) event, values);
    }
    if ((event & DROPPED_WORD) != 0) {
      features.droppedWord(sentence, position, values);
    }
  }
}
