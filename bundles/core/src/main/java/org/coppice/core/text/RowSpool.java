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
import org.coppice.api.CoppiceException;
import org.coppice.api.corpus.Sentences;

/** Gathers a row of ints for each pair of a corpus on disk. It belongs to one thread. */
public final class RowSpool implements Closeable {
  private static final int MAX_VALUES = Integer.MAX_VALUE / Integer.BYTES;

  private final Path path;
  private final FileChannel file;
  private final ByteBuffer buffer = ByteBuffer.allocate(1 << 16).order(ByteOrder.nativeOrder());
  private final IntArrayList ends = new IntArrayList();
  private int values;
  private boolean mapped;

  /** Makes its file in a folder. */
  public RowSpool(Path scratch) throws IOException {
    path = Files.createTempFile(scratch, "rows", null);
    file = FileChannel.open(path, StandardOpenOption.READ, StandardOpenOption.WRITE);
  }

  /** Appends a row. */
  public void add(int[] row) throws IOException {
    if (row.length > MAX_VALUES - values) {
      throw new CoppiceException(
          "a corpus holds at most "
              + MAX_VALUES
              + " words on a side, and as many links; use less data");
    }
    for (int value : row) {
      if (!buffer.hasRemaining()) {
        drain();
      }
      buffer.putInt(value);
    }
    values += row.length;
    ends.add(values);
  }

  /**
   * The rows so far. They are mapped, and can still be read after {@link #close}, so the file then
   * stays until the scratch folder goes.
   */
  public Sentences rows() throws IOException {
    drain();
    mapped = true;
    ByteBuffer bytes = file.map(FileChannel.MapMode.READ_ONLY, 0, file.position());
    return new IntRows(
        IntBuffer.wrap(ends.toIntArray()), bytes.order(ByteOrder.nativeOrder()).asIntBuffer());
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
