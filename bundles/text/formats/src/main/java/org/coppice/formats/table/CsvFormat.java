package org.coppice.formats.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.coppice.api.CoppiceException;
import org.coppice.api.Progress;
import org.coppice.api.Services;
import org.coppice.api.corpus.CorpusSource;
import org.coppice.api.corpus.Usage;
import org.coppice.api.text.Document;
import org.coppice.api.text.DocumentFormat;
import org.coppice.core.document.Twins;
import org.coppice.formats.common.Edits;
import org.coppice.formats.common.FileKind;
import org.coppice.formats.common.Languages;
import org.coppice.formats.common.TextFile;
import org.coppice.formats.common.Variants;
import org.coppice.formats.splice.CodedText;
import org.coppice.formats.splice.Segment;
import org.coppice.formats.splice.SourceText;
import org.coppice.formats.splice.Spelling;
import org.coppice.formats.splice.SplicedDocument;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** A table whose header names a source column. Its target column is filled, or added. */
@Component(property = Services.NAME + "=csv")
public final class CsvFormat implements DocumentFormat {
  private static final List<Character> DELIMITERS = List.of(',', ';', '\t', '|');
  private static final int HEADER_ROWS = 10;
  private static final Pattern FORMULA = Pattern.compile("\\s*[-+=@]");

  /** The header's row, and the indices of its columns. Only the source is never -1. */
  private record Header(char delimiter, int row, int source, int target, int key) {}

  @Override
  public boolean accepts(Path file) throws IOException {
    return FileKind.of(file) == FileKind.TABLE;
  }

  @Override
  public Document open(CorpusSource source, Progress progress) throws IOException {
    SourceText file =
        SourceText.read(TextFile.of(source.path(), source.encoding(), progress), null);
    Header header = header(file, source);
    RawTable table = RawTable.read(file, header.delimiter(), Integer.MAX_VALUE);
    List<RawTable.Cell> headings = table.rows().get(header.row());
    int width = headings.size();
    int target = header.target() < 0 ? width : header.target();
    Edits padding = new Edits(file.text());
    if (header.target() < 0) {
      boolean tagged =
          source.targetLanguage() != null
              && !Headings.isSource(headings.get(header.source()).text());
      padding.insert(
          headings.get(width - 1).end(),
          header.delimiter() + (tagged ? source.targetLanguage() : "target"));
    }
    for (List<RawTable.Cell> row : table.rows().subList(header.row() + 1, table.rows().size())) {
      if (row.stream().skip(width).anyMatch(cell -> !cell.text().isBlank())) {
        throw file.error(
            row.get(0).start(),
            "it has "
                + row.size()
                + " cells, but the header has "
                + width
                + "; quote a cell that holds the delimiter");
      }
      if (row.size() > header.source()
          && row.size() <= target
          && (row.size() > 1 || !row.get(0).text().isBlank())) {
        padding.insert(
            row.get(row.size() - 1).end(),
            String.valueOf(header.delimiter()).repeat(target + 1 - row.size()));
      }
    }
    return document(file.with(padding.apply()), header, target, progress);
  }

  private static Document document(SourceText file, Header header, int target, Progress progress) {
    RawTable table = RawTable.read(file, header.delimiter(), Integer.MAX_VALUE);
    SplicedDocument document = new SplicedDocument(file, progress);
    for (List<RawTable.Cell> row : table.rows().subList(header.row() + 1, table.rows().size())) {
      if (row.size() <= Math.max(target, header.source())
          || row.get(header.source()).text().isBlank()) {
        continue;
      }
      RawTable.Cell from = row.get(header.source());
      RawTable.Cell into = row.get(target);
      if (!into.text().isBlank()) {
        document.counts().countKept();
        continue;
      }
      // A spreadsheet would run a translation that happens to start as a formula does.
      Spelling spelling =
          Spelling.escaping(words -> words)
              .then(
                  text ->
                      table.write(
                          FORMULA.matcher(text).lookingAt()
                                  && !FORMULA.matcher(from.text()).lookingAt()
                              ? "'" + text
                              : text,
                          from.quoted() || into.quoted()));
      document.add(
          new Segment(
              into.start(), into.end(), CodedText.of(from.text()), spelling, Segment.TARGET),
          Usage.NONE.withContext(
              header.key() < 0 || header.key() >= row.size() ? "" : row.get(header.key()).text()));
    }
    return document;
  }

  /** Of the first rows under each delimiter, the widest that names a source column. */
  private static Header header(SourceText file, CorpusSource source) {
    Headings headings = new Headings(source);
    String from = Objects.requireNonNullElse(source.sourceLanguage(), Twins.USUAL_SOURCE);
    Header best = null;
    int width = 0;
    CoppiceException fault = null;
    for (char delimiter : DELIMITERS) {
      try {
        for (int row = 0; row < HEADER_ROWS; row++) {
          List<List<RawTable.Cell>> rows = RawTable.read(file, delimiter, row + 1).rows();
          List<String> cells =
              rows.size() <= row
                  ? List.of()
                  : rows.get(row).stream().map(cell -> cell.text().strip()).toList();
          int column = column(cells, headings, from, Headings::isSource, -1);
          if (column >= 0) {
            if (best == null || row < best.row() || (row == best.row() && cells.size() > width)) {
              int key =
                  IntStream.range(0, cells.size())
                      .filter(i -> cells.get(i).matches("(?i)keys?|id|context"))
                      .findFirst()
                      .orElse(-1);
              best =
                  new Header(
                      delimiter,
                      row,
                      column,
                      column(cells, headings, source.targetLanguage(), Headings::isTarget, column),
                      key);
              width = cells.size();
            }
            break;
          }
        }
      } catch (CoppiceException e) {
        fault = fault == null ? e : fault;
      }
    }
    if (best == null) {
      throw new CoppiceException(
          "%s: no column is headed '%s' or 'source', so it is unclear what to translate; add a header row"
              .formatted(source.path(), from),
          fault == null ? new IOException("no header") : fault);
    }
    return best;
  }

  /** The column of the very language, or else of one of its variants, or else of the role. */
  private static int column(
      List<String> cells,
      Headings headings,
      @Nullable String language,
      Predicate<String> role,
      int taken) {
    List<Predicate<String>> tests =
        List.of(
            cell ->
                language != null
                    && headings
                        .language(cell)
                        .filter(Languages.normalize(language)::equals)
                        .isPresent(),
            cell ->
                language != null
                    && headings
                        .language(cell)
                        .filter(tag -> Variants.areAlike(tag, language))
                        .isPresent(),
            role);
    return tests.stream()
        .flatMapToInt(
            test ->
                IntStream.range(0, cells.size()).filter(i -> i != taken && test.test(cells.get(i))))
        .findFirst()
        .orElse(-1);
  }
}
