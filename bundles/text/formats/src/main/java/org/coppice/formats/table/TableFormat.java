package org.coppice.formats.table;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.coppice.api.CoppiceException;
import org.coppice.api.Progress;
import org.coppice.api.Services;
import org.coppice.api.corpus.CorpusFormat;
import org.coppice.api.corpus.CorpusSource;
import org.coppice.api.corpus.TextPair;
import org.coppice.core.text.Corpora;
import org.coppice.core.text.WhiteSpace;
import org.coppice.formats.common.FileKind;
import org.coppice.formats.common.Tally;
import org.coppice.formats.common.TextFile;
import org.coppice.formats.xml.TbxFormat;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** A table with a pair in each row. Its delimiter, quoting, header and columns are detected. */
@Component(property = Services.NAME + "=table")
public final class TableFormat implements CorpusFormat {
  /** A file whose name does not say that it is a table must be regular enough to pass for one. */
  @Override
  public boolean accepts(CorpusSource source) throws IOException {
    FileKind kind = FileKind.of(source.path());
    if (source.targetPath() != null || kind != FileKind.OTHER) {
      return source.targetPath() == null && kind == FileKind.TABLE;
    }
    if (TbxFormat.isTermbase(source.path())) {
      return false;
    }
    TextFile file = TextFile.of(source.path(), source.encoding(), Progress.SILENT);
    // Latin-1 reads any bytes, so that a wrong encoding is reported by read(), with its line.
    if (file.charset().equals(StandardCharsets.UTF_8)) {
      file = new TextFile(file.path(), StandardCharsets.ISO_8859_1, file.marked());
    }
    try {
      Sample sample = Sample.best(file);
      String delimiter = sample.dialect().delimiter();
      boolean prose = delimiter.matches("[,;|]");
      double convincing = prose ? 1 : delimiter.equals(Dialect.TAB) ? 0.7 : 0.5;
      long worded = sample.rows().stream().filter(Sample.Row::hasTwoTexts).count();
      return sample.regularity() >= convincing
          && worded > (prose ? 1 : 0)
          && 3 * worded >= sample.rows().size()
          && sample.rows().stream().noneMatch(row -> String.join("", row.cells()).contains("\0"));
    } catch (CoppiceException notText) {
      return false;
    }
  }

  @Override
  public void read(CorpusSource source, Consumer<TextPair> pairs, Progress progress)
      throws IOException {
    TextFile file = TextFile.of(source.path(), source.encoding(), progress);
    Sample sample = Sample.best(file);
    if (sample.width() < 2) {
      new Dialect(",", true).scan(file, (cells, line) -> true);
      throw new CoppiceException(
          file.path()
              + ": no row has two columns; separate them by a tab, comma, semicolon or |||");
    }
    Rows rows = new Rows(new ColumnFinder(sample, source, progress).find(), new Tally(pairs));
    sample.dialect().scan(file, rows);
    rows.report(file.path(), progress);
  }

  /** Takes the pairs from the rows below the header. */
  private static final class Rows implements Dialect.Visitor {
    private final Columns columns;
    private final Tally tally;
    private Sample.@Nullable Row firstIrregular;
    private long irregular;

    Rows(Columns columns, Tally tally) {
      this.columns = columns;
      this.tally = tally;
    }

    @Override
    public boolean visit(List<String> cells, long line) {
      Sample.Row row = new Sample.Row(cells, line);
      boolean single = cells.size() == 1;
      boolean aside = single && (tally.kept() == 0 || row.cell(0).startsWith("#"));
      if (line <= columns.headerLine() || aside) {
        return true;
      }
      if (single || !cells.stream().skip(columns.width()).allMatch(WhiteSpace::isBlank)) {
        firstIrregular = irregular++ == 0 ? row : firstIrregular;
      } else {
        tally.add(Columns.text(row, columns.source()), Columns.text(row, columns.target()), false);
      }
      return true;
    }

    @Override
    public void skip(Dialect.BadQuotes fault) {
      tally.skip(fault);
    }

    void report(Path file, Progress progress) {
      if (firstIrregular != null) {
        progress.warn(
            "%s:%d: the number of cells is %d, not %d, so the pair is unclear; mend it%s"
                .formatted(
                    file,
                    firstIrregular.line(),
                    firstIrregular.cells().size(),
                    columns.width(),
                    irregular > 1 ? " and " + (irregular - 1) + " more" : ""));
      }
      tally.leaveOut(Corpora.IRREGULAR, irregular);
      tally.report(file, progress);
    }
  }
}
