package org.coppice.table.lucene;

import it.unimi.dsi.fastutil.ints.IntArrayList;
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
import org.coppice.core.spill.Unpacker;
import org.jspecify.annotations.Nullable;

/** Sends each look-up to the one segment that can answer it. */
final class TableCursor implements RuleTable.Cursor {
  private static final int[] NO_SYMBOLS = {};

  private final Segments segments;
  private final Page page;
  private final boolean hieroShaped;
  private final @Nullable SegmentCursor[] cursors;
  private final Packer packed = new Packer();
  private final BytesRef term = new BytesRef();
  private final Unpacker rest = new Unpacker();
  private final IntArrayList followers = new IntArrayList();

  /** The term of the last search, and the cursor that stands on it if it is a whole side. */
  private final BytesRefBuilder sought = new BytesRefBuilder();

  private @Nullable SegmentCursor onSide;

  /** The cursor, if it stands on the first side at or after that term. */
  private @Nullable SegmentCursor atCeiling;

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
      atCeiling = cursor;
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
  public int @Nullable [] followers(int[] symbols, int length, int effort) {
    try {
      pack(symbols, length);
      if (atCeiling == null || !term.bytesEquals(sought.get())) {
        hasPrefix(symbols, length);
      }
      SegmentCursor cursor = atCeiling;
      sought.clear();
      onSide = null;
      atCeiling = null;
      return cursor == null ? NO_SYMBOLS : readFollowers(cursor, effort);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private int @Nullable [] readFollowers(SegmentCursor cursor, int effort) throws IOException {
    followers.clear();
    for (int left = effort; StringHelper.startsWith(cursor.side(), term); left--) {
      BytesRef side = cursor.side();
      if (rest.reset(side.bytes, side.offset + term.length, side.length - term.length).hasMore()) {
        int symbol = RulePacking.sourceSymbol(rest);
        if (followers.isEmpty() || followers.topInt() != symbol) {
          followers.add(symbol);
        }
      }
      // The sides may go on in the next segment.
      if (left <= 0 || !cursor.next()) {
        return null;
      }
    }
    return followers.isEmpty() ? NO_SYMBOLS : followers.toIntArray();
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
    atCeiling = null;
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
