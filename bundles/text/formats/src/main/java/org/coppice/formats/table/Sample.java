package org.coppice.formats.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.coppice.core.text.WhiteSpace;
import org.coppice.formats.common.TextFile;

/**
 * The first rows of a table, as one dialect reads them.
 *
 * @param width the most usual number of cells, of those above one
 * @param regularity the share of rows, after any title, that have that many
 */
record Sample(Dialect dialect, List<Sample.Row> rows, int width, double regularity) {
  private static final int ROWS = 200;
  private static final int BROKEN_ROWS = 10;
  static final int TITLE_ROWS = 10;

  record Row(List<String> cells, long line) {
    boolean hasTwoTexts() {
      return cells.stream().filter(cell -> cell.chars().anyMatch(Character::isLetter)).count() > 1;
    }

    String cell(int column) {
      return column < cells.size() ? WhiteSpace.strip(cells.get(column)) : "";
    }
  }

  /** The most regular reading. Tabs and bars are rare in prose, so they are preferred. */
  static Sample best(TextFile file) throws IOException {
    Sample best = of(file, new Dialect(Dialect.TAB, false));
    if (best.width() > 1 && hasQuotedCells(file)) {
      best = of(file, new Dialect(Dialect.TAB, true));
    }
    best = better(best, of(file, new Dialect(Dialect.BARS, false)));
    if (best.regularity() < 0.8) {
      for (String delimiter : List.of(";", ",", "|")) {
        best = better(best, of(file, new Dialect(delimiter, true)));
      }
    }
    return best;
  }

  /** The first rows of a spreadsheet, whose cells are never in doubt. */
  static Sample ofSheet(List<Row> rows) {
    List<Row> first = rows.subList(0, Math.min(rows.size(), ROWS));
    int width = first.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    List<Row> padded =
        first.stream()
            .map(row -> new Row(IntStream.range(0, width).mapToObj(row::cell).toList(), row.line()))
            .toList();
    return new Sample(new Dialect(Dialect.TAB, false), padded, width, 1);
  }

  private static Sample better(Sample one, Sample other) {
    return other.regularity() > one.regularity() ? other : one;
  }

  private static Sample of(TextFile file, Dialect dialect) throws IOException {
    List<Row> rows = new ArrayList<>();
    List<Dialect.BadQuotes> broken = new ArrayList<>();
    try {
      dialect.scan(
          file,
          new Dialect.Visitor() {
            @Override
            public boolean visit(List<String> cells, long line) {
              boolean excelHint = line == 1 && cells.get(0).matches("sep=.?");
              return excelHint || (rows.add(new Row(cells, line)) && rows.size() < ROWS);
            }

            @Override
            public void skip(Dialect.BadQuotes fault) {
              if (broken.size() == BROKEN_ROWS) {
                throw fault;
              }
              broken.add(fault);
            }
          });
    } catch (Dialect.BadQuotes tooMany) {
      broken.add(tooMany);
    }
    Map<Integer, Integer> widths = new TreeMap<>();
    int titles = 0;
    for (Row row : rows) {
      if (row.cells().size() > 1) {
        widths.merge(row.cells().size(), 1, Integer::sum);
      } else if (widths.isEmpty() && titles < TITLE_ROWS) {
        titles++;
      }
    }
    Map.Entry<Integer, Integer> usual =
        widths.entrySet().stream().max(Map.Entry.comparingByValue()).orElse(Map.entry(1, 0));
    double regularity =
        usual.getValue() / (double) Math.max(1, rows.size() - titles + broken.size());
    return new Sample(dialect, rows, usual.getKey(), regularity);
  }

  /**
   * Whether the quotes of a tab-separated file are a spreadsheet's rather than the text's: they
   * parse, and either every cell has them or some cell needs them.
   */
  private static boolean hasQuotedCells(TextFile file) throws IOException {
    QuoteSurvey survey = new QuoteSurvey();
    new Dialect(Dialect.TAB, false).scan(file, survey);
    if (survey.quoted == 0 || (survey.bare > 0 && !survey.needed) || survey.bareQuotes) {
      return false;
    }
    try {
      new Dialect(Dialect.TAB, true).scan(file, (cells, line) -> true);
      return true;
    } catch (Dialect.BadQuotes e) {
      return false;
    }
  }

  private static final class QuoteSurvey implements Dialect.Visitor {
    long quoted;
    long bare;
    boolean needed;
    boolean bareQuotes;
    private boolean open;

    @Override
    public boolean visit(List<String> cells, long line) {
      for (String cell : cells) {
        if (open || cell.startsWith("\"")) {
          long quotes = cell.chars().filter(c -> c == '"').count();
          quoted++;
          needed |= quotes != 2;
          open ^= quotes % 2 == 1;
        } else if (cells.size() > 1 && cell.chars().anyMatch(Character::isLetter)) {
          bare++;
          bareQuotes |= cell.contains("\"");
        }
      }
      return !bareQuotes;
    }
  }
}
