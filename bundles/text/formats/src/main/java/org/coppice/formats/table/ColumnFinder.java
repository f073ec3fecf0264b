package org.coppice.formats.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coppice.api.CoppiceException;
import org.coppice.api.Progress;
import org.coppice.api.corpus.CorpusSource;
import org.coppice.formats.common.Languages;

/** Finds a table's two columns. A choice that its header does not dictate gets a warning. */
final class ColumnFinder {
  private static final String REMEDY =
      "add a header row that names two by language, such as de and en";

  private final Sample sample;
  private final CorpusSource corpus;
  private final Progress progress;
  private final Headings headings;

  ColumnFinder(Sample sample, CorpusSource corpus, Progress progress) {
    this.sample = sample;
    this.corpus = corpus;
    this.progress = progress;
    this.headings = new Headings(corpus);
  }

  Columns find() {
    List<Sample.Row> rows = sample.rows();
    int firstFull = 0;
    while (firstFull < rows.size() && !isFull(rows.get(firstFull))) {
      firstFull++;
    }
    for (int i = 0; i < Math.min(rows.size(), Sample.TITLE_ROWS); i++) {
      Sample.Row row = rows.get(i);
      Optional<Columns> named = byLanguage(row, i <= firstFull).or(() -> byRole(row));
      if (named.isPresent()) {
        return named.get();
      }
    }
    int top = firstFull < rows.size() ? firstFull : 0;
    return byOneLanguage(top).orElseGet(() -> sample.width() == 2 ? both(top) : byContent(top));
  }

  /** A title has fewer cells, or fewer with words. */
  private boolean isFull(Sample.Row row) {
    return row.cells().size() >= sample.width() && row.hasTwoTexts();
  }

  private Map<String, List<Integer>> languages(Sample.Row row) {
    Map<String, List<Integer>> columns = new LinkedHashMap<>();
    for (int i = 0; i < row.cells().size(); i++) {
      int column = i;
      headings
          .language(row.cell(i))
          .ifPresent(tag -> columns.computeIfAbsent(tag, first -> new ArrayList<>()).add(column));
    }
    return columns;
  }

  private Optional<Columns> byLanguage(Sample.Row row, boolean topmost) {
    Map<String, List<Integer>> columns = languages(row);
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
            side(row, choice.source(), columns),
            side(row, choice.target(), columns),
            row.line(),
            row.cells().size()));
  }

  private List<Integer> side(
      Sample.Row header, List<String> tags, Map<String, List<Integer>> columns) {
    List<Integer> side =
        tags.stream().flatMap(tag -> columns.getOrDefault(tag, List.of()).stream()).toList();
    if (side.size() > 1) {
      warn(
          header,
          "several columns hold one language, so each row gives the first that is filled of "
              + side.stream().map(header::cell).collect(Collectors.joining(", ")));
    }
    return side;
  }

  private Optional<Columns> byRole(Sample.Row row) {
    int[] source = headed(row, Headings::isSource);
    int[] target = headed(row, Headings::isTarget);
    if (source.length == 0 || target.length == 0) {
      return Optional.empty();
    }
    Columns columns = new Columns(source[0], target[0], row.line(), row.cells().size());
    return Optional.of(source.length + target.length > 2 ? guessed(row, columns) : columns);
  }

  private static int[] headed(Sample.Row row, Predicate<String> heading) {
    return IntStream.range(0, row.cells().size()).filter(i -> heading.test(row.cell(i))).toArray();
  }

  /** A header such as "Source,German". The other language must have the only other text. */
  private Optional<Columns> byOneLanguage(int top) {
    Sample.Row row = sample.rows().get(top);
    int[] named =
        headed(row, cell -> headings.language(cell).isPresent() && !Headings.isAside(cell));
    int[] others =
        headed(
            row,
            cell ->
                headings.language(cell).isEmpty() && !cell.isEmpty() && !Headings.isAside(cell));
    if (named.length != 1 || languages(row).size() != 1) {
      return Optional.empty();
    }
    String language = headings.language(row.cell(named[0])).orElseThrow();
    boolean isSource = Languages.same(language, corpus.sourceLanguage());
    boolean isTarget = Languages.same(language, corpus.targetLanguage());
    // A pair such as "Ja" and "Yes" looks like a tag and an unknown heading.
    boolean header =
        ((isSource || isTarget)
                && row.cell(named[0]).length() > 3
                && !below(top).holdsText(named[0] == 0 ? 1 : 0))
            || IntStream.of(others)
                .mapToObj(row::cell)
                .allMatch(cell -> Headings.isSource(cell) || Headings.isTarget(cell));
    if (!header) {
      return Optional.empty();
    }
    if (!isSource
        && !isTarget
        && corpus.sourceLanguage() != null
        && corpus.targetLanguage() != null) {
      throw new Languages.Absent(
          corpus.path(),
          corpus.sourceLanguage() + " to " + corpus.targetLanguage(),
          List.of(language));
    }
    int[] text = IntStream.of(others).filter(below(top)::holdsText).toArray();
    if (text.length == 0) {
      String lacking =
          isTarget ? corpus.sourceLanguage() : isSource ? corpus.targetLanguage() : null;
      throw new Languages.Absent(corpus.path(), row.line(), lacking, row.cell(named[0]));
    }
    boolean first = isSource || (!isTarget && Headings.isTarget(row.cell(text[0])));
    Columns columns =
        new Columns(
            first ? named[0] : text[0], first ? text[0] : named[0], row.line(), row.cells().size());
    return Optional.of(text.length > 1 ? guessed(row, columns) : columns);
  }

  private ColumnContent below(int row) {
    return new ColumnContent(sample.rows().subList(row + 1, sample.rows().size()));
  }

  /** Two columns are source and target, unless one evidently holds ids. */
  private Columns both(int top) {
    Sample.Row row = sample.rows().get(top);
    ColumnContent data = below(top);
    for (int column = 0; column < 2 && !data.rows().isEmpty(); column++) {
      if (data.holdsText(column) || !data.holdsText(1 - column)) {
        continue;
      }
      if (Headings.isAside(row.cell(column))
          || (data.rows().size() > 1 && data.holdsOnlyNumbers(column))) {
        throw CoppiceException.at(
            corpus.path(),
            row.line(),
            "column "
                + (column + 1)
                + " holds ids or numbers, so only one holds text; if it is text too, "
                + REMEDY);
      }
      if (!below(top - 1).holdsText(column)) {
        warn(
            row,
            "column " + (column + 1) + " is read as text, but looks like keys or is mostly empty");
      }
    }
    return new Columns(0, 1, 0, 2);
  }

  /** Takes the only two columns that hold text. */
  private Columns byContent(int first) {
    Sample.Row top = sample.rows().get(first);
    boolean header =
        top.cells().stream().filter(cell -> cell.length() > 1).anyMatch(Headings::isAside);
    ColumnContent data = below(header ? first : first - 1);
    int[] text =
        IntStream.range(0, sample.width())
            .filter(i -> !(header && Headings.isAside(top.cell(i))) && data.holdsText(i))
            .toArray();
    if (text.length > 2) {
      text = IntStream.of(text).filter(data::isVaried).toArray();
    }
    if (text.length != 2) {
      throw CoppiceException.at(
          corpus.path(),
          top.line(),
          "the columns are ambiguous, as not just two hold text; " + REMEDY);
    }
    return guessed(top, new Columns(text[0], text[1], header ? top.line() : 0, sample.width()));
  }

  private Columns guessed(Sample.Row row, Columns columns) {
    warn(
        row,
        "taking column %d as the source and column %d as the target; to choose, %s"
            .formatted(columns.source().get(0) + 1, columns.target().get(0) + 1, REMEDY));
    return columns;
  }

  private void warn(Sample.Row row, String message) {
    progress.warn(corpus.path() + ":" + row.line() + ": " + message);
  }
}
