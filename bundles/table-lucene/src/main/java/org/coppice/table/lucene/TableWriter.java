package org.coppice.table.lucene;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.coppice.api.Work;
import org.coppice.api.grammar.Rule;
import org.coppice.api.grammar.RuleStore;
import org.coppice.api.grammar.TableSchema;
import org.jspecify.annotations.Nullable;

/**
 * Writes a table. Source sides that come in ascending order make segments that do not overlap, so a
 * look-up needs just one. Sides in any other order cost a merge at the end.
 */
final class TableWriter implements RuleStore.Writer {
  /** The bytes of pages in a segment. Inverting them takes about twice as much again. */
  static final int SEGMENT_BYTES = 32 << 20;

  private final SegmentWriter segments;
  private final int segmentBytes;
  private @Nullable TableSchema schema;
  private @Nullable RuleBatch batch;
  private int[] lastSide = {};
  private boolean ascending = true;

  TableWriter(Path folder, Work work, int segmentBytes) throws IOException {
    this.segments = new SegmentWriter(folder.resolve(LuceneTable.RULES), work.threads());
    this.segmentBytes = segmentBytes;
  }

  @Override
  public void begin(TableSchema tableSchema) {
    schema = tableSchema;
  }

  @Override
  public void accept(List<Rule> rules) throws IOException {
    if (rules.isEmpty()) {
      return;
    }
    int[] side = rules.get(0).source();
    ascending &= Arrays.compare(lastSide, side) < 0;
    lastSide = side;
    if (batch == null) {
      batch = new RuleBatch(schema());
    }
    batch.add(rules);
    if (batch.size() >= segmentBytes) {
      flush();
    }
  }

  @Override
  public void commit() throws IOException {
    flush();
    if (!ascending) {
      segments.merge();
    }
    segments.commit(new Header(schema()).toMap());
  }

  @Override
  public void close() throws IOException {
    segments.close();
  }

  private void flush() throws IOException {
    if (batch != null) {
      segments.add(batch.reader());
      batch = null;
    }
  }

  private TableSchema schema() {
    return Objects.requireNonNull(schema, "begin must be called first");
  }
}
