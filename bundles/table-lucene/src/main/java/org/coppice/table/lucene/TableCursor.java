package org.coppice.table.lucene;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;
import org.apache.lucene.util.StringHelper;
import org.coppice.api.grammar.Rule;
import org.coppice.api.grammar.RuleTable;
import org.coppice.core.grammar.RulePacking;
import org.coppice.core.spill.Packer;
import org.jspecify.annotations.Nullable;

/** Sends each look-up to the one segment that can answer it. */
final class TableCursor implements RuleTable.Cursor {
  private final Segments segments;
  private final Page page;
  private final boolean hieroShaped;
  private final @Nullable SegmentCursor[] cursors;
  private final Packer packed = new Packer();
  private final BytesRef term = new BytesRef();

  /** The term of the last search, and the cursor that stands on it if it is a whole side. */
  private final BytesRefBuilder sought = new BytesRefBuilder();

  private @Nullable SegmentCursor onSide;

  TableCursor(Segments segments, Header header) {
    this.hieroShaped = header.census().onlyAddedRulesExceedHiero();
    this.segments = segments;
    this.page = new Page(header.schema());
    this.cursors = new SegmentCursor[segments.count()];
  }

  @Override
  public boolean hasPrefix(int[] symbols, int length) {
    try {
      pack(symbols, length);
      SegmentCursor cursor = startSearch();
      if (cursor == null) {
        return false;
      }
      BytesRef ceiling = cursor.ceiling(term);
      onSide = ceiling.bytesEquals(term) ? cursor : null;
      return StringHelper.startsWith(ceiling, term);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public boolean hasExtractedPrefix(int[] symbols, int length) {
    return (!hieroShaped || Census.fitsHiero(symbols, length)) && hasPrefix(symbols, length);
  }

  @Override
  public List<Rule> rules(int[] symbols, int length, int limit) {
    try {
      SegmentCursor cursor = seek(symbols, length);
      return cursor == null ? List.of() : cursor.rules(limit);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public @Nullable Rule find(Rule wanted) {
    try {
      SegmentCursor cursor = seek(wanted.source(), wanted.source().length);
      return cursor == null ? null : cursor.find(wanted);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private @Nullable SegmentCursor seek(int[] symbols, int length) throws IOException {
    pack(symbols, length);
    if (!term.bytesEquals(sought.get())) {
      SegmentCursor cursor = startSearch();
      onSide = cursor != null && cursor.seek(term) ? cursor : null;
    }
    return onSide;
  }

  private void pack(int[] symbols, int length) {
    packed.clear();
    RulePacking.source(packed, symbols, length);
    term.bytes = packed.array();
    term.length = packed.size();
  }

  private @Nullable SegmentCursor startSearch() throws IOException {
    sought.copyBytes(term);
    onSide = null;
    int index = segments.reaching(term);
    if (index == cursors.length) {
      return null;
    }
    if (cursors[index] == null) {
      cursors[index] = new SegmentCursor(segments.get(index), page);
    }
    return cursors[index];
  }
}
