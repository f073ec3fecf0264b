package org.coppice.core.text;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.RandomAccess;
import org.coppice.api.corpus.Links;
import org.coppice.api.corpus.Sentences;

/** The links of each pair, kept as a row of ints and decoded on demand. Thread-safe. */
public final class LinkRows extends AbstractList<Links> implements RandomAccess {
  private final Sentences rows;

  /** A view of rows that {@link #row} made. */
  public LinkRows(Sentences rows) {
    this.rows = rows;
  }

  /** The row of some links. */
  public static int[] row(Links links) {
    int[] packed = new int[links.size()];
    Arrays.setAll(packed, link -> Links.pack(links.source(link), links.target(link)));
    return packed;
  }

  @Override
  public Links get(int index) {
    return Links.of(rows.get(index));
  }

  @Override
  public int size() {
    return rows.size();
  }
}
