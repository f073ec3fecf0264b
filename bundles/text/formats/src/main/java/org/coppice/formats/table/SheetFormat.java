package org.coppice.formats.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.coppice.api.CoppiceException;
import org.coppice.api.Progress;
import org.coppice.api.Services;
import org.coppice.api.corpus.CorpusFormat;
import org.coppice.api.corpus.CorpusSource;
import org.coppice.api.corpus.TextPair;
import org.coppice.core.text.WhiteSpace;
import org.coppice.formats.common.Tally;
import org.coppice.formats.xml.Workbook;
import org.osgi.service.component.annotations.Component;

/** A spreadsheet with a pair in each row. Its header and columns are found as a table's are. */
@Component(property = Services.NAME + "=xlsx-table")
public final class SheetFormat implements CorpusFormat {
  @Override
  public boolean accepts(CorpusSource source) {
    return source.targetPath() == null && source.path().toString().matches("(?is).*\\.xls[xm]");
  }

  @Override
  public void read(CorpusSource source, Consumer<TextPair> pairs, Progress progress)
      throws IOException {
    List<Sample.Row> rows = new ArrayList<>();
    Workbook.readFirstSheet(
        source.path(), (cells, number) -> rows.add(new Sample.Row(cells, number)), progress);
    rows.removeIf(row -> row.cells().stream().allMatch(WhiteSpace::isBlank));
    Tally tally = new Tally(pairs);
    if (!rows.isEmpty()) {
      Sample sample = Sample.ofSheet(rows);
      if (sample.width() < 2) {
        throw new CoppiceException(
            source.path() + ": no row has two columns; put each translation beside its source");
      }
      Columns columns = new ColumnFinder(sample, source, progress).find();
      for (Sample.Row row : rows) {
        if (row.line() > columns.headerLine()) {
          tally.add(
              Columns.text(row, columns.source()), Columns.text(row, columns.target()), false);
        }
      }
    }
    tally.report(source.path(), progress);
  }
}
