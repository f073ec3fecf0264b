package org.coppice.formats.table;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.coppice.api.CoppiceException;
import org.coppice.core.io.LineReader;
import org.coppice.core.text.WhiteSpace;
import org.coppice.formats.common.TextFile;

/**
 * How a table's cells are written.
 *
 * @param quoted whether a cell that starts with a quote is quoted as in RFC 4180
 */
record Dialect(String delimiter, boolean quoted) {
  static final String TAB = "\t";
  static final String BARS = "|||";

  private static final Pattern ANY_BARS = Pattern.compile(Pattern.quote(BARS));

  /** Where a line has bars that stand alone, "a|||b" is a word. */
  private static final Pattern FREE_BARS = Pattern.compile("(?<!\\S)\\|\\|\\|(?!\\S)");

  /** Takes rows. */
  interface Visitor {
    /** Takes the cells of a row that starts at this line, and says whether to go on. */
    boolean visit(List<String> cells, long line);

    /** Takes the fault of a row that cannot be parsed. Reading goes on at the next line. */
    default void skip(BadQuotes fault) {
      throw fault;
    }
  }

  /** Visits the rows that are not blank. */
  void scan(TextFile file, Visitor visitor) throws IOException {
    try (LineReader lines = file.lines()) {
      if (quoted) {
        while (!scanQuoted(file.path(), lines, visitor)) {}
        return;
      }
      for (String line = lines.next(); line != null; line = lines.next()) {
        String[] cells = delimiter.equals(BARS) ? splitAtBars(line) : line.split(delimiter, -1);
        if (!visit(visitor, Arrays.asList(cells), lines.lineNumber())) {
          return;
        }
      }
    }
  }

  private static String[] splitAtBars(String line) {
    String[] cells = FREE_BARS.split(line, -1);
    return cells.length > 1 ? cells : ANY_BARS.split(line, -1);
  }

  private static boolean visit(Visitor visitor, List<String> cells, long line) {
    return cells.stream().allMatch(WhiteSpace::isBlank) || visitor.visit(cells, line);
  }

  /** Says whether it is done. If not, it has skipped the first line of a malformed row. */
  private boolean scanQuoted(Path file, LineReader lines, Visitor visitor) throws IOException {
    RowReader reader = new RowReader(lines);
    CSVFormat format =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(delimiter)
            .setIgnoreSurroundingSpaces(!delimiter.equals(TAB))
            .get();
    long first = lines.lineNumber() + 1;
    long line = first;
    try (CSVParser parser = format.parse(reader)) {
      for (CSVRecord row : parser) {
        if (!visit(visitor, row.toList(), line)) {
          return true;
        }
        line = first + parser.getCurrentLineNumber();
        reader.startRow(line);
      }
      return true;
    } catch (UncheckedIOException e) {
      if (!(e.getCause() instanceof CSVException)) {
        throw e;
      }
      visitor.skip(new BadQuotes(file, line));
      reader.giveBackAllButFirstLine();
      return false;
    }
  }

  /** A quoted cell does not end as it should. */
  static final class BadQuotes extends CoppiceException {
    BadQuotes(Path file, long line) {
      super(
          file
              + ":"
              + line
              + ": a quoted cell does not end at a delimiter; close it, and double the quotes in it");
    }
  }

  /** Gives the parser one line at a time, by our rules for line ends and lengths. */
  private static final class RowReader extends Reader {
    private final LineReader lines;
    private final Deque<String> rowLines = new ArrayDeque<>();
    private String line = "";
    private int at;
    private long rowLength;

    RowReader(LineReader lines) {
      this.lines = lines;
    }

    void startRow(long number) {
      rowLength = 0;
      while (!rowLines.isEmpty() && rowLines.size() > lines.lineNumber() - number + 1) {
        rowLines.removeFirst();
      }
    }

    void giveBackAllButFirstLine() {
      while (rowLines.size() > 1) {
        lines.unread(rowLines.removeLast());
      }
    }

    @Override
    public int read(char[] buffer, int offset, int length) {
      if (at == line.length()) {
        // Ending the input within an endless cell makes the parser report its quote.
        String next = rowLength > LineReader.MAX_LINE ? null : lines.next();
        if (next == null) {
          return -1;
        }
        rowLines.addLast(next);
        line = next.replace('\r', ' ') + '\n';
        rowLength += line.length();
        at = 0;
      }
      int count = Math.min(length, line.length() - at);
      line.getChars(at, at + count, buffer, offset);
      at += count;
      return count;
    }

    @Override
    public void close() {}
  }
}
