package org.coppice.formats.table;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells columns of text from those of numbers, keys and labels. */
record ColumnContent(List<Sample.Row> rows) {
  private static final int LONGEST_IDENTIFIER = 200;
  private static final Pattern IDENTIFIER =
      Pattern.compile("[^\\p{L}]*|[!-~]*[0-9_][!-~]*|[a-z]+(\\.[a-z]+)+");

  boolean holdsText(int column) {
    long texts =
        cells(column)
            .filter(
                cell -> cell.length() > LONGEST_IDENTIFIER || !IDENTIFIER.matcher(cell).matches())
            .count();
    return 3 * texts > rows.size();
  }

  boolean holdsOnlyNumbers(int column) {
    return cells(column).allMatch(cell -> cell.matches("[-+.,\\d]+"));
  }

  /** A column of few values holds labels, such as a status or a domain. */
  boolean isVaried(int column) {
    return 2 * cells(column).distinct().count() > rows.size();
  }

  private Stream<String> cells(int column) {
    return rows.stream().map(row -> row.cell(column));
  }
}
