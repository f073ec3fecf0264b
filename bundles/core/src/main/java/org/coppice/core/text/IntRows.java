package org.coppice.core.text;

import java.io.IOException;
import java.nio.IntBuffer;
import java.nio.file.Path;
import java.util.function.IntFunction;
import org.coppice.api.corpus.Sentences;
import org.coppice.core.io.BinaryInput;
import org.coppice.core.io.FileFormat;

/** Rows of ints in one mapped file: where each row ends, and then all the values. */
public final class IntRows implements Sentences {
  private static final FileFormat FORMAT = new FileFormat("rows", 1);

  private final IntBuffer ends;
  private final IntBuffer values;

  IntRows(IntBuffer ends, IntBuffer values) {
    this.ends = ends;
    this.values = values;
  }

  /** Maps what {@link #write} wrote. */
  public static IntRows read(Path file) throws IOException {
    BinaryInput in = FORMAT.read(file);
    return new IntRows(in.mapInts(), in.mapInts());
  }

  /** Writes rows, asking for each twice so that none need be kept. */
  public static void write(Path file, int count, IntFunction<int[]> rows) throws IOException {
    FORMAT.write(
        file,
        out -> {
          int end = 0;
          out.writeInt(count);
          for (int row = 0; row < count; row++) {
            end += rows.apply(row).length;
            out.writeInt(end);
          }
          out.writeInt(end);
          for (int row = 0; row < count; row++) {
            for (int value : rows.apply(row)) {
              out.writeInt(value);
            }
          }
        });
  }

  @Override
  public int size() {
    return ends.limit();
  }

  @Override
  public int[] get(int index) {
    int start = index == 0 ? 0 : ends.get(index - 1);
    int[] row = new int[ends.get(index) - start];
    values.get(start, row);
    return row;
  }
}
