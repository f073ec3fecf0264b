package org.coppice.core.text;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.nio.IntBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.coppice.api.corpus.Sentences;
import org.coppice.core.io.BinaryInput;
import org.coppice.core.io.FileFormat;

/**
 * Rows of ints in one mapped file of any size. It holds blocks of whole rows, each with where its
 * rows end, and then all their values. Version 1 has one block, and does not count them.
 */
public final class IntRows implements Sentences {
  /** A block takes no further row once its rows and values come to this many. */
  static final int BLOCK_INTS = 1 << 27;

  private static final FileFormat FORMAT = FileFormat.ofAnySize("rows", 2);

  record Block(IntBuffer ends, IntBuffer values) {}

  private final List<Block> blocks;

  /** The first row of each block, and then the number of rows. */
  private final int[] firstRows;

  IntRows(List<Block> blocks) {
    this.blocks = blocks;
    this.firstRows = new int[blocks.size() + 1];
    for (int i = 0; i < blocks.size(); i++) {
      firstRows[i + 1] = firstRows[i] + blocks.get(i).ends.limit();
    }
  }

  /** Maps what {@link #write} wrote. */
  public static IntRows read(Path file) throws IOException {
    BinaryInput in = FORMAT.read(file);
    List<Block> blocks = new ArrayList<>();
    for (int left = in.version() == 1 ? 1 : in.readInt(); left > 0; left--) {
      blocks.add(new Block(in.mapInts(), in.mapInts()));
    }
    return new IntRows(blocks);
  }

  /** Writes rows, asking for each twice so that none need be kept. */
  public static void write(Path file, int count, IntFunction<int[]> rows) throws IOException {
    write(file, count, rows, BLOCK_INTS);
  }

  static void write(Path file, int count, IntFunction<int[]> rows, int blockInts)
      throws IOException {
    RowEnds layout = new RowEnds(blockInts);
    for (int row = 0; row < count; row++) {
      layout.add(rows.apply(row).length);
    }
    FORMAT.write(
        file,
        out -> {
          int row = 0;
          out.writeInt(layout.blocks.size());
          for (IntArrayList ends : layout.blocks) {
            out.writeInts(ends.toIntArray());
            out.writeInt(ends.topInt());
            for (int left = ends.size(); left > 0; left--) {
              for (int value : rows.apply(row++)) {
                out.writeInt(value);
              }
            }
          }
        });
  }

  /** Cuts rows into blocks as they come. No block is empty. */
  static final class RowEnds {
    final List<IntArrayList> blocks = new ArrayList<>();
    private final int blockInts;
    private IntArrayList last = new IntArrayList();

    RowEnds(int blockInts) {
      this.blockInts = blockInts;
    }

    void add(int length) {
      if (last.isEmpty() || last.size() + last.topInt() >= blockInts) {
        last = IntArrayList.of(length);
        blocks.add(last);
      } else {
        last.add(last.topInt() + length);
      }
    }
  }

  @Override
  public int size() {
    return firstRows[blocks.size()];
  }

  @Override
  public int[] get(int index) {
    int found = Arrays.binarySearch(firstRows, index);
    int number = found >= 0 ? found : -found - 2;
    Block block = blocks.get(number);
    int local = index - firstRows[number];
    int start = local == 0 ? 0 : block.ends.get(local - 1);
    int[] row = new int[block.ends.get(local) - start];
    block.values.get(start, row);
    return row;
  }
}
