package org.coppice.formats.table;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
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
      return sample.regularity() >= convincing
          && (!prose || sample.rows().stream().filter(row -> row.cells().size() > 1).count() > 1)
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
    Columns columns = Columns.find(sample, source);
    Tally tally = new Tally(pairs);
    LongArrayList overfull = new LongArrayList();
    sample
        .dialect()
        .scan(
            file,
            (cells, line) -> {
              if (line <= columns.headerLine()) {
                return true;
              }
              if (cells.stream().skip(columns.width()).allMatch(WhiteSpace::isBlank)) {
                Sample.Row row = new Sample.Row(cells, line);
                tally.add(row.cell(columns.source()), row.cell(columns.target()), false);
              } else {
                overfull.add(line);
              }
              return true;
            });
    if (!overfull.isEmpty()) {
      progress.warn(
          "%s:%d: the row has over %d cells, so its pair is ambiguous; %d such left out"
              .formatted(file.path(), overfull.getLong(0), columns.width(), overfull.size()));
      tally.leaveOut(Corpora.OVERFULL, overfull.size());
    }
    tally.report(file.path(), progress);
  }
}
