package org.coppice.formats.table;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coppice.api.CoppiceException;
import org.coppice.api.corpus.CorpusSource;
import org.coppice.formats.common.Languages;

/**
 * Where a table has its pairs.
 *
 * @param headerLine the line of the header row, or 0; nothing above it is data
 * @param width how many cells a row may fill
 */
record Columns(int source, int target, long headerLine, int width) {
  private static final int LONGEST_IDENTIFIER = 200;
  private static final Pattern IDENTIFIER =
      Pattern.compile("[^\\p{L}]*|[!-~]*[0-9_][!-~]*|[a-z]+(\\.[a-z]+)+");

  static Columns find(Sample sample, CorpusSource corpus) {
    Headings headings = new Headings(corpus);
    List<Sample.Row> rows = sample.rows();
    int firstFull = 0;
    while (firstFull < rows.size() && !isFull(rows.get(firstFull), sample.width())) {
      firstFull++;
    }
    for (int i = 0; i < Math.min(rows.size(), Sample.TITLE_ROWS); i++) {
      Sample.Row row = rows.get(i);
      Optional<Columns> named =
          byLanguage(row, headings, corpus, i <= firstFull).or(() -> byRole(row));
      if (named.isPresent()) {
        return named.get();
      }
    }
    return byContent(sample, firstFull < rows.size() ? firstFull : 0, corpus.path());
  }

  /** A title has fewer cells, or fewer with words. */
  private static boolean isFull(Sample.Row row, int width) {
    return row.cells().size() >= width && row.hasTwoTexts();
  }

  private static Optional<Columns> byLanguage(
      Sample.Row row, Headings headings, CorpusSource corpus, boolean topmost) {
    Map<String, Integer> columns = new LinkedHashMap<>();
    for (int i = 0; i < row.cells().size(); i++) {
      int column = i;
      headings.language(row.cell(i)).ifPresent(tag -> columns.putIfAbsent(tag, column));
    }
    boolean asked =
        Stream.of(corpus.sourceLanguage(), corpus.targetLanguage())
            .allMatch(
                wanted -> columns.keySet().stream().anyMatch(tag -> Languages.same(tag, wanted)));
    if (columns.size() < 2 || !(asked || topmost)) {
      return Optional.empty();
    }
    Languages.Choice choice = Languages.choose(corpus, columns.keySet());
    return Optional.of(
        new Columns(
            Objects.requireNonNull(columns.get(choice.source())),
            Objects.requireNonNull(columns.get(choice.target())),
            row.line(),
            row.cells().size()));
  }

  private static Optional<Columns> byRole(Sample.Row row) {
    int width = row.cells().size();
    OptionalInt source =
        IntStream.range(0, width).filter(i -> Headings.isSource(row.cell(i))).findFirst();
    OptionalInt target =
        IntStream.range(0, width).filter(i -> Headings.isTarget(row.cell(i))).findFirst();
    return source.isPresent() && target.isPresent()
        ? Optional.of(new Columns(source.getAsInt(), target.getAsInt(), row.line(), width))
        : Optional.empty();
  }

  /** Takes the only two columns that hold text rather than numbers, keys or labels. */
  private static Columns byContent(Sample sample, int first, Path file) {
    if (sample.width() == 2) {
      return new Columns(0, 1, 0, 2);
    }
    Sample.Row top = sample.rows().get(first);
    boolean header =
        top.cells().stream().filter(cell -> cell.length() > 1).anyMatch(Headings::isAside);
    List<Sample.Row> data = sample.rows().subList(first + (header ? 1 : 0), sample.rows().size());
    int[] text =
        IntStream.range(0, sample.width())
            .filter(i -> !(header && Headings.isAside(top.cell(i))) && holdsText(data, i))
            .toArray();
    if (text.length > 2) {
      text = IntStream.of(text).filter(i -> isVaried(data, i)).toArray();
    }
    if (text.length != 2) {
      throw CoppiceException.at(
          file,
          top.line(),
          "the columns are ambiguous, as not just two hold text; add a header row that names two by language, such as de and en");
    }
    return new Columns(text[0], text[1], header ? top.line() : 0, sample.width());
  }

  private static boolean holdsText(List<Sample.Row> rows, int column) {
    long texts =
        rows.stream()
            .map(row -> row.cell(column))
            .filter(
                cell -> cell.length() > LONGEST_IDENTIFIER || !IDENTIFIER.matcher(cell).matches())
            .count();
    return 3 * texts > rows.size();
  }

  /** A column of few values holds labels, such as a status or a domain. */
  private static boolean isVaried(List<Sample.Row> rows, int column) {
    return 2 * rows.stream().map(row -> row.cell(column)).distinct().count() > rows.size();
  }
}
