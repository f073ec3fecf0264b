package org.coppice.table.lucene;

import it.unimi.dsi.fastutil.longs.Long2DoubleOpenHashMap;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.index.IndexFormatTooNewException;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.store.MMapDirectory;
import org.apache.lucene.store.NoLockFactory;
import org.apache.lucene.store.RandomAccessInput;
import org.coppice.api.CoppiceException;
import org.coppice.core.grammar.TargetTotals;

/**
 * The total count of each target side of the extracted rules, which a new rule needs for its
 * p(f|e). The file has Lucene's header and footer around a {@linkplain TargetTotals#side hash} and
 * a float for each side, in ascending order. Thread-safe.
 */
final class TargetCounts implements Closeable {
  private static final String FILE = "targets.bin";
  private static final String CODEC = "CoppiceTargetCounts";
  private static final int VERSION = 1;
  private static final int ENTRY_BYTES = Long.BYTES + Float.BYTES;

  private final IndexInput file;
  private final long size;

  TargetCounts(Path folder) throws IOException {
    try (Directory directory = new MMapDirectory(folder, NoLockFactory.INSTANCE)) {
      file = directory.openInput(FILE, IOContext.READ);
    }
    size = (file.length() - CodecUtil.headerLength(CODEC) - CodecUtil.footerLength()) / ENTRY_BYTES;
    try {
      CodecUtil.checkHeader(file, CODEC, VERSION, VERSION);
      CodecUtil.retrieveChecksum(file);
    } catch (IOException e) {
      file.close();
      throw e instanceof IndexFormatTooNewException
          ? new CoppiceException(folder + ": too new for this release; upgrade Coppice", e)
          : OpenIndex.unreadable(folder, e);
    }
  }

  /** The total of a side, or 0. */
  float get(long side) throws IOException {
    RandomAccessInput entries = entries();
    long low = 0;
    long high = size;
    while (low < high) {
      long middle = (low + high) >>> 1;
      long found = entries.readLong(middle * ENTRY_BYTES);
      if (found == side) {
        return total(entries, middle);
      } else if (found < side) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return 0;
  }

  /** Adds every total to a map. */
  void addTo(Long2DoubleOpenHashMap totals) throws IOException {
    RandomAccessInput entries = entries();
    for (long entry = 0; entry < size; entry++) {
      totals.addTo(entries.readLong(entry * ENTRY_BYTES), total(entries, entry));
    }
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  private RandomAccessInput entries() throws IOException {
    return file.randomAccessSlice(CodecUtil.headerLength(CODEC), size * ENTRY_BYTES);
  }

  private static float total(RandomAccessInput entries, long entry) throws IOException {
    return Float.intBitsToFloat(entries.readInt(entry * ENTRY_BYTES + Long.BYTES));
  }

  /** Merges runs into a table's file. Of two totals for one side, the later run's stays. */
  static void write(List<Path> runs, Path folder) throws IOException {
    try (Directory directory = new MMapDirectory(folder, NoLockFactory.INSTANCE)) {
      try (IndexOutput out = directory.createOutput(FILE, IOContext.DEFAULT)) {
        CodecUtil.writeHeader(out, CODEC, VERSION);
        TargetRuns.merge(runs, out);
        CodecUtil.writeFooter(out);
      }
      directory.sync(List.of(FILE));
    }
  }
}
