package org.coppice.formats.table;

import java.util.ArrayList;
import java.util.List;
import org.coppice.formats.splice.SourceText;

/** A table's cells with their places in its text, which Commons CSV does not give. */
record RawTable(char delimiter, List<List<RawTable.Cell>> rows) {
  record Cell(int start, int end, String text, boolean quoted) {}

  /** Reads up to {@code limit} rows. A quote counts only at the start of a cell. */
  static RawTable read(SourceText source, char delimiter, int limit) {
    String text = source.text();
    List<List<Cell>> rows = new ArrayList<>();
    List<Cell> row = new ArrayList<>();
    for (int at = 0; (at < text.length() || !row.isEmpty()) && rows.size() < limit; ) {
      Cell cell = cell(source, at, delimiter);
      row.add(cell);
      at = cell.end() + (text.startsWith("\r\n", cell.end()) ? 2 : 1);
      if (cell.end() == text.length() || text.charAt(cell.end()) != delimiter) {
        rows.add(row);
        row = new ArrayList<>();
      }
    }
    return new RawTable(delimiter, rows);
  }

  private static Cell cell(SourceText source, int start, char delimiter) {
    String text = source.text();
    int open = start;
    while (text.startsWith(" ", open)) {
      open++;
    }
    if (text.startsWith("\"", open)) {
      int close = text.indexOf('"', open + 1);
      while (close >= 0 && text.startsWith("\"\"", close)) {
        close = text.indexOf('"', close + 2);
      }
      int end = close < 0 ? -1 : end(text, close, delimiter);
      if (close >= 0 && text.substring(close + 1, end).isBlank()) {
        return new Cell(start, end, text.substring(open + 1, close).replace("\"\"", "\""), true);
      }
      if (delimiter != '\t') {
        throw source.error(
            start,
            "a quoted cell does not end at a delimiter; close it, and double the quotes in it");
      }
    }
    int end = end(text, start, delimiter);
    return new Cell(start, end, text.substring(start, end), false);
  }

  private static int end(String text, int from, char delimiter) {
    int at = from;
    while (at < text.length()
        && text.charAt(at) != delimiter
        && text.charAt(at) != '\n'
        && text.charAt(at) != '\r') {
      at++;
    }
    return at;
  }

  /** A cell as the file must have it. */
  String write(String text, boolean quoted) {
    boolean needed =
        text.chars().anyMatch(c -> c == delimiter || c == '\n' || c == '\r')
            || (delimiter == '\t' ? text.strip().startsWith("\"") : text.contains("\""));
    return quoted || needed ? '"' + text.replace("\"", "\"\"") + '"' : text;
  }
}
