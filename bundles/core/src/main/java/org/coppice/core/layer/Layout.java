package org.coppice.core.layer;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coppice.core.text.Tokens;

/** Finds the paragraphs of a text among its line breaks, tabs, padded columns and list marks. */
final class Layout {
  /**
   * Running text: a column of a line, with the lines that it was wrapped onto.
   *
   * @param lineBreak what starts each further line, or empty if it has only one
   * @param width the length of its longest line
   */
  record Cell(Range range, String lineBreak, int width) {}

  private static final Pattern LINE = Pattern.compile("[^\\n]+");
  private static final Pattern GAP = Pattern.compile("[ \\t\\r]++|" + Bare.BREAK);
  private static final Pattern LIST_MARK =
      Pattern.compile(
          "(?:[-*+•·‣◦–>]|#{1,6}|\\d{1,2}[.)](?= +[^\\p{Lu}]| +\\S+ .*[^.]$)|\\d{1,2}\\)|\\(\\d{1,2}\\)|[a-z]\\))[ \\t]+(?=\\S)");
  private static final Pattern OPTIONS = Pattern.compile("-{1,2}[A-Za-z?\\d\\[]\\S*(?: \\S+){0,4}");
  private static final String ENDS = ".!?:…。！？：";

  /** A line this long that ends in mid-sentence was wrapped, whatever starts the next. */
  private static final int FULL_LINE = 45;

  private static final int FEWEST_WORDS = 3;

  private final Bare bare;
  private final String text;
  private final List<Cell> cells = new ArrayList<>();

  private Layout(Bare bare) {
    this.bare = bare;
    this.text = bare.text;
  }

  /** Each line as it stands. */
  static List<Cell> lines(Bare bare) {
    return LINE.matcher(bare.text)
        .results()
        .map(line -> new Cell(new Range(line.start(), line.end()), "", 0))
        .toList();
  }

  static List<Cell> cells(Bare bare) {
    Layout layout = new Layout(bare);
    lines(bare).forEach(line -> layout.addLine(line.range()));
    return layout.cells;
  }

  private void addLine(Range line) {
    List<Range> columns = columns(line);
    for (int i = 0; i < columns.size(); i++) {
      Range column = columns.get(i);
      Matcher mark = LIST_MARK.matcher(text).region(column.start(), column.end());
      if (i == 0 && mark.lookingAt()) {
        column = new Range(mark.end(), column.end());
      } else if (columns.size() == 1 && continues(column)) {
        Cell before = cells.remove(cells.size() - 1);
        cells.add(
            new Cell(
                new Range(before.range().start(), column.end()),
                text.substring(before.range().end(), column.start()),
                Math.max(before.width(), bare.column(column.end()))));
        continue;
      }
      if (i == columns.size() - 1 || !isOptions(column)) {
        cells.add(new Cell(column, "", i == columns.size() - 1 ? bare.column(column.end()) : 0));
      }
    }
  }

  private List<Range> columns(Range line) {
    List<Range> columns = new ArrayList<>();
    int start = line.start();
    for (Matcher gap = GAP.matcher(text).region(line.start(), line.end()); gap.find(); ) {
      Range before = new Range(start, gap.start());
      if (before.length() == 0 || gap.end() == line.end() || parts(before, gap.group())) {
        columns.add(before);
        start = gap.end();
      }
    }
    columns.add(new Range(start, line.end()));
    columns.removeIf(column -> column.length() == 0);
    return columns;
  }

  /** Two spaces may be a slip, or the gap between sentences. */
  private boolean parts(Range before, String gap) {
    return !gap.equals(" ")
        && (!gap.equals("  ") || text.charAt(before.end() - 1) == ':' || isOptions(before));
  }

  private boolean isOptions(Range column) {
    return OPTIONS
        .matcher(bare.original)
        .region(bare.offset(column.start()), bare.offset(column.end()))
        .matches();
  }

  /** Whether a line goes on with the sentence of the line above. */
  private boolean continues(Range line) {
    if (cells.isEmpty()) {
      return false;
    }
    Range above = cells.get(cells.size() - 1).range();
    String gap = text.substring(above.end(), line.start());
    char last = text.charAt(above.end() - 1);
    if (!gap.isBlank()
        || gap.indexOf('\n') != gap.lastIndexOf('\n')
        || ENDS.indexOf(last) >= 0
        || bare.original.startsWith("-", bare.offset(line.start()))) {
      return false;
    }
    int lineStart = Math.max(above.start(), text.lastIndexOf('\n', above.end() - 1) + 1);
    String words = text.substring(lineStart, above.end());
    if (Character.isLowerCase(text.charAt(line.start()))) {
      return last == ',' || Tokens.split(words).size() >= FEWEST_WORDS;
    }
    return words.length() >= FULL_LINE && (last == ',' || Character.isLetter(last));
  }
}
