package org.coppice.table.lucene;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.Arrays;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.coppice.api.grammar.Rule;

/** Collects a field whose terms are numbers. Documents come in order, and before any reading. */
final class NumberInversion extends Inversion {
  private final Long2ObjectOpenHashMap<IntArrayList> documents = new Long2ObjectOpenHashMap<>();
  private long[] sorted = {};

  void add(long number, int document) {
    IntArrayList list = documents.get(number);
    if (list == null) {
      documents.put(number, IntArrayList.of(document));
    } else if (list.topInt() != document) {
      list.add(document);
    }
  }

  /** Adds the words among some symbols. */
  void addWords(int[] symbols, int document) {
    for (int symbol : symbols) {
      if (!Rule.isGap(symbol)) {
        add(symbol, document);
      }
    }
  }

  @Override
  public TermsEnum iterator() {
    sorted = documents.keySet().toLongArray();
    Arrays.sort(sorted);
    return super.iterator();
  }

  @Override
  int termCount() {
    return documents.size();
  }

  @Override
  BytesRef termAt(int rank) {
    return Fields.term(sorted[rank]);
  }

  @Override
  IntArrayList documentsAt(int rank) {
    return documents.get(sorted[rank]);
  }
}
