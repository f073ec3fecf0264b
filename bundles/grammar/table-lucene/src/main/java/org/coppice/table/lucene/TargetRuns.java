package org.coppice.table.lucene;

import it.unimi.dsi.fastutil.longs.Long2FloatOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import org.apache.lucene.store.DataOutput;
import org.coppice.api.grammar.Rule;
import org.coppice.core.grammar.TargetTotals;

/**
 * Gathers the {@link TargetCounts} of each segment as a sorted run, in numbered files of a folder.
 */
final class TargetRuns {
  private static final int ENTRY_BYTES = Long.BYTES + Float.BYTES;

  /** Reads a run block by block. It keeps no file open, as there may be thousands of runs. */
  private static final class Run {
    final int number;
    final Path file;
    final ByteBuffer entries = ByteBuffer.allocate(4096 * ENTRY_BYTES).limit(0);
    long offset;
    long side;
    int total;

    Run(int number, Path file) {
      this.number = number;
      this.file = file;
    }

    void advanceIn(Queue<Run> queue) throws IOException {
      if (!entries.hasRemaining()) {
        try (InputStream in = Files.newInputStream(file)) {
          in.skipNBytes(offset);
          entries.position(0).limit(in.readNBytes(entries.array(), 0, entries.capacity()));
          offset += entries.limit();
        }
      }
      if (entries.hasRemaining()) {
        side = entries.getLong();
        total = entries.getInt();
        queue.add(this);
      }
    }
  }

  private final Path folder;
  private final List<Path> files = new ArrayList<>();
  private final Long2FloatOpenHashMap totals = new Long2FloatOpenHashMap();

  TargetRuns(Path folder) throws IOException {
    this.folder = Files.createDirectories(folder);
  }

  void add(Rule rule) {
    if (rule.kind() != Rule.Kind.ADDED) {
      totals.put(TargetTotals.side(rule), rule.counts().target());
    }
  }

  /** Writes what was added since the last run. */
  void endRun() throws IOException {
    long[] sides = totals.keySet().toLongArray();
    LongArrays.radixSort(sides);
    ByteBuffer entries = ByteBuffer.allocate(sides.length * ENTRY_BYTES);
    for (long side : sides) {
      entries.putLong(side).putFloat(totals.get(side));
    }
    Files.write(next(), entries.array());
    totals.clear();
  }

  /** Moves the runs of another folder here. */
  void take(Path other) throws IOException {
    for (int run = 0; Files.exists(file(other, run)); run++) {
      Files.move(file(other, run), next());
    }
  }

  List<Path> files() {
    return files;
  }

  /** Writes each side's hash and total once, in ascending order. */
  static void merge(List<Path> files, DataOutput out) throws IOException {
    Queue<Run> queue =
        new PriorityQueue<>(
            (a, b) -> a.side == b.side ? b.number - a.number : Long.compare(a.side, b.side));
    for (int number = 0; number < files.size(); number++) {
      new Run(number, files.get(number)).advanceIn(queue);
    }
    while (!queue.isEmpty()) {
      long side = queue.element().side;
      out.writeLong(side);
      out.writeInt(queue.element().total);
      while (!queue.isEmpty() && queue.element().side == side) {
        queue.remove().advanceIn(queue);
      }
    }
  }

  private Path next() {
    files.add(file(folder, files.size()));
    return files.get(files.size() - 1);
  }

  private static Path file(Path folder, int run) {
    return folder.resolve(Integer.toString(run));
  }
}
