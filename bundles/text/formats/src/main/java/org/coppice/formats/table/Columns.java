package org.coppice.formats.table;

import java.util.List;

/**
 * Where a table has its pairs.
 *
 * @param source the column of each regional variant, the preferred first
 * @param headerLine the line of the header row, or 0; nothing above it is data
 * @param width how many cells a row may fill
 */
record Columns(List<Integer> source, List<Integer> target, long headerLine, int width) {
  Columns(int source, int target, long headerLine, int width) {
    this(List.of(source), List.of(target), headerLine, width);
  }

  /** The first of a side's cells that is filled. */
  static String text(Sample.Row row, List<Integer> side) {
    for (int column : side) {
      String cell = row.cell(column);
      if (!cell.isEmpty()) {
        return cell;
      }
    }
    return "";
  }
}
