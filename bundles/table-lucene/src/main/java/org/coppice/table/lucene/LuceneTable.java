package org.coppice.table.lucene;

import java.io.IOException;
import java.nio.file.Path;
import org.apache.lucene.util.IOUtils;
import org.coppice.api.grammar.RuleSink;
import org.coppice.api.grammar.RuleTable;
import org.coppice.api.grammar.TableSchema;

/** A table as its writer left it. Source sides are read in ascending order. */
final class LuceneTable implements RuleTable {
  /** The folder of the rules' index, inside the table's. */
  static final String RULES = "rules";

  private final OpenIndex index;
  private final Header header;
  private final Segments segments;

  LuceneTable(Path folder) throws IOException {
    index = OpenIndex.of(folder.resolve(RULES));
    try {
      header = Header.of(index.header(), folder);
      segments = new Segments(index);
    } catch (IOException | RuntimeException e) {
      IOUtils.closeWhileHandlingException(index);
      throw e;
    }
  }

  @Override
  public TableSchema schema() {
    return header.schema();
  }

  @Override
  public Cursor cursor() {
    return new TableCursor(segments, schema());
  }

  @Override
  public void copyTo(RuleSink sink) throws IOException {
    sink.begin(schema());
    for (int i = 0; i < segments.count(); i++) {
      SegmentCursor cursor = new SegmentCursor(segments.get(i), new Page(schema()));
      while (cursor.next()) {
        sink.accept(cursor.rules(Integer.MAX_VALUE));
      }
    }
  }

  @Override
  public void close() throws IOException {
    index.close();
  }
}
