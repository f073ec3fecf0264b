package org.coppice.core.text;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.coppice.api.corpus.Sentences;

/** Gathers a row of ints for each pair of a corpus on disk. It belongs to one thread. */
public final class RowSpool implements Closeable {

  private final Path path;
  private final FileChannel file;
  private final ByteBuffer buffer = ByteBuffer.allocate(1 << 16).order(ByteOrder.nativeOrder());
  private final IntRows.RowEnds layout;
  private boolean mapped;

  /** Makes its file in a folder. */
  public RowSpool(Path scratch) throws IOException {
    this(scratch, IntRows.BLOCK_INTS);
  }

  RowSpool(Path scratch, int blockInts) throws IOException {
    layout = new IntRows.RowEnds(blockInts);
    path = Files.createTempFile(scratch, "rows", null);
    file = FileChannel.open(path, StandardOpenOption.READ, StandardOpenOption.WRITE);
  }

  /** Appends a row. */
  public void add(int[] row) throws IOException {
    for (int value : row) {
      if (!buffer.hasRemaining()) {
        drain();
      }
      buffer.putInt(value);
    }
    layout.add(row.length);
  }

  /**
   * The rows so far. They are mapped, and can still be read after {@link #close}, so the file then
   * stays until the scratch folder goes.
   */
  public Sentences rows() throws IOException {
    drain();
    mapped = true;
    List<IntRows.Block> blocks = new ArrayList<>();
    long start = 0;
    for (IntArrayList ends : layout.blocks) {
      long size = (long) ends.topInt() * Integer.BYTES;
      ByteBuffer bytes = file.map(FileChannel.MapMode.READ_ONLY, start, size);
      blocks.add(
          new IntRows.Block(
              IntBuffer.wrap(ends.toIntArray()),
              bytes.order(ByteOrder.nativeOrder()).asIntBuffer()));
      start += size;
    }
    return new IntRows(blocks);
  }

  @Override
  public void close() throws IOException {
    file.close();
    if (!mapped) {
      Files.deleteIfExists(path);
    }
  }

  private void drain() throws IOException {
    buffer.flip();
    while (buffer.hasRemaining()) {
      file.write(buffer);
    }
    buffer.clear();
  }
}
