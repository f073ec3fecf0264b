package org.coppice.memory;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.io.IOException;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.coppice.api.Progress;
import org.coppice.api.corpus.TextPair;
import org.coppice.core.io.BinaryInput;
import org.coppice.core.io.FileFormat;
import org.coppice.core.layer.TextLayer;
import org.coppice.core.text.WhiteSpace;
import org.coppice.model.folder.PairCodec;

/**
 * The training pairs as they were written, filed under their {@linkplain MemoryEntry#headings
 * headings}. Thread-safe.
 *
 * <p>The file has four arrays with a row for each heading (its key, its pair's offset, its
 * paragraph and its votes), sorted by key, and then the pairs. Version 1 has the first two arrays,
 * keyed by the source as written, and of each pair only the translation.
 */
public final class TranslationMemory {
  /** The name of its artefact. */
  public static final String ARTEFACT = "memory";

  private static final FileFormat FORMAT = new FileFormat("translation memory", 2);
  private static final String FILE = "memory.bin";
  private static final long MAX_BYTES = 2_000_000_000;
  private static final int BYTES_PER_ROW = Long.BYTES + 3 * Integer.BYTES;

  private final LongBuffer keys;
  private final IntBuffer offsets;
  private final IntBuffer paragraphs;
  private final IntBuffer votes;
  private final BinaryInput texts;

  private TranslationMemory(BinaryInput in) {
    keys = in.mapLongs();
    offsets = in.mapInts();
    paragraphs = in.version() == 1 ? IntBuffer.allocate(0) : in.mapInts();
    votes = in.version() == 1 ? IntBuffer.allocate(0) : in.mapInts();
    texts = in;
  }

  /** Maps what {@link #write} wrote. */
  public static TranslationMemory open(Path folder) throws IOException {
    return new TranslationMemory(FORMAT.read(folder.resolve(FILE)));
  }

  /** The most frequent translation of this very text, white space aside, and then the first. */
  public Optional<String> find(String source) {
    return entries(source).stream()
        .filter(
            entry -> WhiteSpace.collapse(entry.pair().source()).equals(WhiteSpace.collapse(source)))
        .max(Comparator.comparingInt(MemoryEntry::votes))
        .map(entry -> entry.pair().target());
  }

  /** The entries that are filed under a text, in the corpus's order. */
  List<MemoryEntry> entries(String text) {
    boolean old = texts.version() == 1;
    long key = old ? MemoryEntry.hash(WhiteSpace.collapse(text)) : MemoryEntry.key(text);
    List<MemoryEntry> entries = new ArrayList<>();
    for (int row = firstRow(key); row < keys.limit() && keys.get(row) == key; row++) {
      BinaryInput in = texts.ahead(offsets.get(row));
      entries.add(
          old
              ? new MemoryEntry(new TextPair(text, in.readString()), MemoryEntry.WHOLE, 1, 0)
              : new MemoryEntry(
                  PairCodec.decode(in.readBytes()), paragraphs.get(row), votes.get(row), 0));
    }
    return entries;
  }

  private int firstRow(long key) {
    int low = 0;
    int high = keys.limit();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (keys.get(middle) < key) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Writes a memory of the pairs, which are read twice and never held. */
  public static void write(
      Iterable<TextPair> pairs, TextLayer layer, Path folder, Progress progress)
      throws IOException {
    Rows rows = new Rows();
    try (Progress.Task task = progress.start("filing", -1)) {
      for (TextPair pair : pairs) {
        if (!rows.add(pair, layer)) {
          progress.warn("exact matches will come from the first " + rows.pairs + " pairs only");
          break;
        }
        task.advance(1);
      }
    }
    int[] order = IntStream.range(0, rows.keys.size()).toArray();
    IntArrays.mergeSort(order, (a, b) -> Long.compare(rows.keys.getLong(a), rows.keys.getLong(b)));
    FORMAT.write(
        folder.resolve(FILE),
        out -> {
          out.writeLongs(IntStream.of(order).mapToLong(rows.keys::getLong).toArray());
          out.writeInts(IntStream.of(order).map(rows.offsets::getInt).toArray());
          out.writeInts(IntStream.of(order).map(rows.paragraphs::getInt).toArray());
          out.writeInts(
              IntStream.of(order).map(row -> rows.votes.get(rows.ballots.getLong(row))).toArray());
          Iterator<TextPair> again = pairs.iterator();
          for (int pair = 0; pair < rows.pairs; pair++) {
            TextPair next = again.next();
            if (rows.stored.get(pair)) {
              out.writeBytes(PairCodec.encode(next));
            }
          }
        });
  }

  /** The rows in the corpus's order. A pair that repeats another only votes. */
  private static final class Rows {
    final LongArrayList keys = new LongArrayList();
    final IntArrayList offsets = new IntArrayList();
    final IntArrayList paragraphs = new IntArrayList();

    /** For each row, a hash of its key and translation. */
    final LongArrayList ballots = new LongArrayList();

    final Long2IntOpenHashMap votes = new Long2IntOpenHashMap();
    final BitSet stored = new BitSet();
    int pairs;
    private final LongOpenHashSet seen = new LongOpenHashSet();
    private int offset;

    /** Says whether the file has room for the pair. */
    boolean add(TextPair pair, TextLayer layer) {
      int size = Integer.BYTES + PairCodec.encode(pair).length;
      if ((long) offset + size + (long) BYTES_PER_ROW * keys.size() > MAX_BYTES) {
        return false;
      }
      if (!WhiteSpace.isBlank(pair.source()) && !WhiteSpace.isBlank(pair.target())) {
        boolean fresh = seen.add(MemoryEntry.hash(pair.toString()));
        List<MemoryEntry.Heading> headings = MemoryEntry.headings(pair, layer);
        for (MemoryEntry.Heading heading : headings) {
          long ballot = 31 * heading.key() + MemoryEntry.hash(heading.translation());
          votes.addTo(ballot, 1);
          if (fresh) {
            keys.add(heading.key());
            offsets.add(offset);
            paragraphs.add(heading.paragraph());
            ballots.add(ballot);
          }
        }
        stored.set(pairs, fresh);
        offset += fresh ? size : 0;
      }
      pairs++;
      return true;
    }
  }
}
