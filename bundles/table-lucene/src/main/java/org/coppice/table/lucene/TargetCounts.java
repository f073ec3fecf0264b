package org.coppice.table.lucene;

import it.unimi.dsi.fastutil.longs.Long2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2FloatMap;
import it.unimi.dsi.fastutil.longs.Long2FloatOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.store.MMapDirectory;
import org.apache.lucene.store.NoLockFactory;
import org.apache.lucene.store.RandomAccessInput;
import org.coppice.api.grammar.Rule;
import org.coppice.core.grammar.TargetTotals;
import org.coppice.core.spill.Packer;
import org.coppice.core.spill.Spill;
import org.coppice.core.spill.Unpacker;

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
      throw OpenIndex.unreadable(folder, e);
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

  /** Gathers the totals on disk, by the top bits of their hashes. */
  static final class Writer implements Closeable {
    private static final int BUCKET_BITS = 8;

    private final Spill spill;
    private final Spill.Writer buckets;

    Writer(Path scratch) throws IOException {
      spill = new Spill(scratch, 1 << BUCKET_BITS);
      buckets = spill.writers(1).get(0);
    }

    void add(Rule rule) {
      if (rule.kind() != Rule.Kind.ADDED) {
        long side = TargetTotals.side(rule);
        Packer out = buckets.next((int) ((side ^ Long.MIN_VALUE) >>> (Long.SIZE - BUCKET_BITS)));
        out.int64(side);
        out.float32(rule.counts().target());
      }
    }

    void write(Path folder) throws IOException {
      buckets.flush();
      try (Directory directory = new MMapDirectory(folder, NoLockFactory.INSTANCE)) {
        try (IndexOutput out = directory.createOutput(FILE, IOContext.DEFAULT)) {
          CodecUtil.writeHeader(out, CODEC, VERSION);
          Long2FloatOpenHashMap totals = new Long2FloatOpenHashMap();
          for (int bucket = 0; bucket < spill.buckets(); bucket++) {
            totals.clear();
            spill.read(bucket, in -> gather(in, totals));
            long[] sides = totals.keySet().toLongArray();
            LongArrays.radixSort(sides);
            for (long side : sides) {
              out.writeLong(side);
              out.writeInt(Float.floatToRawIntBits(totals.get(side)));
            }
          }
          CodecUtil.writeFooter(out);
        }
        directory.sync(List.of(FILE));
      }
    }

    @Override
    public void close() throws IOException {
      spill.close();
    }

    private static void gather(Unpacker in, Long2FloatMap totals) {
      while (in.hasMore()) {
        totals.put(in.int64(), in.float32());
      }
    }
  }
}
