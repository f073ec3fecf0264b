package org.coppice.neural.subword;

import java.io.IOException;
import java.util.Arrays;
import org.coppice.core.io.BinaryInput;
import org.coppice.core.io.BinaryOutput;

/** Rows of ids within a larger file. */
final class Tables {
  private Tables() {}

  static void write(BinaryOutput out, int[][] rows) throws IOException {
    out.writeInt(rows.length);
    for (int[] row : rows) {
      out.writeInts(row);
    }
  }

  static int[][] read(BinaryInput in) {
    int[][] rows = new int[in.readInt()][];
    Arrays.setAll(rows, unused -> in.readInts());
    return rows;
  }
}
