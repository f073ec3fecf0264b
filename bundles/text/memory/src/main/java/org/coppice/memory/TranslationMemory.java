package org.coppice.memory;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.coppice.api.Progress;
import org.coppice.api.corpus.TextPair;
import org.coppice.core.io.BinaryInput;
import org.coppice.core.io.FileFormat;
import org.coppice.core.text.WhiteSpace;

/**
 * The training pairs' translations by their source text, white space aside. Of several, it keeps
 * the most frequent, and then the first. Sources are held as 64-bit hashes. Thread-safe.
 */
public final class TranslationMemory {
  /** The name of its artefact. */
  public static final String ARTEFACT = "memory";

  private static final FileFormat FORMAT = new FileFormat("translation memory", 1);
  private static final String FILE = "memory.bin";
  private static final long MAX_BYTES = 2_000_000_000;
  private static final int BYTES_PER_ENTRY = Long.BYTES + 2 * Integer.BYTES;

  private final LongBuffer keys;
  private final IntBuffer offsets;
  private final BinaryInput texts;

  private TranslationMemory(BinaryInput in) {
    keys = in.mapLongs();
    offsets = in.mapInts();
    texts = in;
  }

  /** Maps what {@link #write} wrote. */
  public static TranslationMemory open(Path folder) throws IOException {
    return new TranslationMemory(FORMAT.read(folder.resolve(FILE)));
  }

  /** The translation of a text. */
  public Optional<String> find(String source) {
    long key = hash(source);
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
    return low < keys.limit() && keys.get(low) == key
        ? Optional.of(texts.ahead(offsets.get(low)).readString())
        : Optional.empty();
  }

  /** Writes a memory of the pairs, which are read twice and never held. */
  public static void write(Iterable<TextPair> pairs, Path folder, Progress progress)
      throws IOException {
    LongArrayList sources = new LongArrayList();
    LongArrayList targets = new LongArrayList();
    IntArrayList sizes = new IntArrayList();
    long bytes = 0;
    for (TextPair pair : pairs) {
      int size = WhiteSpace.strip(pair.target()).getBytes(StandardCharsets.UTF_8).length;
      bytes += size + BYTES_PER_ENTRY;
      if (bytes > MAX_BYTES) {
        progress.warn("exact matches will come from the first " + sizes.size() + " pairs only");
        break;
      }
      sources.add(hash(pair.source()));
      targets.add(hash(pair.target()));
      sizes.add(size);
    }
    int[] chosen = choose(sources, targets, sizes);
    BitSet kept = new BitSet();
    IntStream.of(chosen).forEach(kept::set);
    int[] starts = new int[sizes.size() + 1];
    for (int i = 0; i < sizes.size(); i++) {
      starts[i + 1] = starts[i] + (kept.get(i) ? Integer.BYTES + sizes.getInt(i) : 0);
    }
    FORMAT.write(
        folder.resolve(FILE),
        out -> {
          out.writeLongs(IntStream.of(chosen).mapToLong(sources::getLong).toArray());
          out.writeInts(IntStream.of(chosen).map(pair -> starts[pair]).toArray());
          int index = 0;
          for (TextPair pair : pairs) {
            if (kept.get(index++)) {
              out.writeString(WhiteSpace.strip(pair.target()));
            }
          }
        });
  }

  /** One pair for each source, in the order of the sources' hashes. */
  private static int[] choose(LongArrayList sources, LongArrayList targets, IntArrayList sizes) {
    int[] order = IntStream.range(0, sizes.size()).filter(i -> sizes.getInt(i) > 0).toArray();
    IntArrays.mergeSort(
        order,
        (a, b) ->
            sources.getLong(a) != sources.getLong(b)
                ? Long.compare(sources.getLong(a), sources.getLong(b))
                : Long.compare(targets.getLong(a), targets.getLong(b)));
    IntArrayList chosen = new IntArrayList();
    int most = 0;
    int start = 0;
    while (start < order.length) {
      int pair = order[start];
      int end = start + 1;
      while (end < order.length
          && sources.getLong(order[end]) == sources.getLong(pair)
          && targets.getLong(order[end]) == targets.getLong(pair)) {
        end++;
      }
      if (chosen.isEmpty() || sources.getLong(chosen.topInt()) != sources.getLong(pair)) {
        chosen.push(pair);
        most = end - start;
      } else if (end - start > most || (end - start == most && pair < chosen.topInt())) {
        chosen.set(chosen.size() - 1, pair);
        most = end - start;
      }
      start = end;
    }
    return chosen.toIntArray();
  }

  private static long hash(String text) {
    String plain = WhiteSpace.collapse(text);
    long hash = plain.length();
    for (int i = 0; i < plain.length(); i++) {
      hash = (hash ^ plain.charAt(i)) * 0x9E3779B97F4A7C15L;
      hash ^= hash >>> 32;
    }
    return hash;
  }
}
