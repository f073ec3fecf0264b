package org.coppice.table.lucene;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.coppice.api.CoppiceException;
import org.coppice.core.grammar.RulePacking;
import org.coppice.core.spill.Packer;

/** Collects source sides, each with a run of documents. They come before any reading. */
final class SideInversion extends Inversion {
  private final Packer terms = new Packer();
  private final IntArrayList termStarts = IntArrayList.of(0);
  private final IntArrayList documentStarts = IntArrayList.of(0);
  private final BytesRef term = new BytesRef();
  private final IntArrayList run = new IntArrayList();
  private int[] order = {};

  /** Adds a side, whose documents follow the last side's and end before {@code end}. */
  void add(int[] source, int end) {
    RulePacking.source(terms, source, source.length);
    if (source.length == 0 || terms.size() - termStarts.topInt() > IndexWriter.MAX_TERM_LENGTH) {
      throw new CoppiceException(
          "a rule has "
              + source.length
              + " source symbols, which the table cannot hold; remove it");
    }
    termStarts.add(terms.size());
    documentStarts.add(end);
  }

  @Override
  public TermsEnum iterator() {
    order = IntStream.range(0, termCount()).toArray();
    if (IntStream.range(1, order.length).anyMatch(side -> compare(side - 1, side) >= 0)) {
      IntArrays.quickSort(order, this::compare);
      if (IntStream.range(1, order.length).anyMatch(i -> compare(order[i - 1], order[i]) == 0)) {
        throw new IllegalArgumentException("a source side came twice");
      }
    }
    return super.iterator();
  }

  @Override
  int termCount() {
    return termStarts.size() - 1;
  }

  @Override
  BytesRef termAt(int rank) {
    term.bytes = terms.array();
    term.offset = termStarts.getInt(order[rank]);
    term.length = termStarts.getInt(order[rank] + 1) - term.offset;
    return term;
  }

  @Override
  IntArrayList documentsAt(int rank) {
    run.clear();
    int end = documentStarts.getInt(order[rank] + 1);
    for (int document = documentStarts.getInt(order[rank]); document < end; document++) {
      run.add(document);
    }
    return run;
  }

  private int compare(int a, int b) {
    int[] starts = termStarts.elements();
    return Arrays.compareUnsigned(
        terms.array(), starts[a], starts[a + 1], terms.array(), starts[b], starts[b + 1]);
  }
}
