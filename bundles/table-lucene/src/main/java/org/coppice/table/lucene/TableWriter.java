package org.coppice.table.lucene;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.apache.lucene.util.IOUtils;
import org.coppice.api.Work;
import org.coppice.api.corpus.AlignedCorpus;
import org.coppice.api.corpus.AlignedPair;
import org.coppice.api.grammar.Rule;
import org.coppice.api.grammar.RuleStore;
import org.coppice.api.grammar.TableSchema;
import org.coppice.core.grammar.LexicalTable;
import org.jspecify.annotations.Nullable;

/**
 * Writes a table. Source sides that come in ascending order make segments that do not overlap, so a
 * look-up needs just one. Sides in any other order cost a merge at the end.
 */
final class TableWriter implements RuleStore.Writer {
  /** The bytes of pages in a segment. Inverting them takes about twice as much again. */
  static final int SEGMENT_BYTES = 32 << 20;

  private final Path folder;
  private final Work work;
  private final TargetCounts.Writer targets;
  private final Census census = new Census();
  private final SegmentWriter segments;
  private final int segmentBytes;
  private @Nullable TableSchema schema;
  private @Nullable RuleBatch batch;
  private int[] lastSide = {};
  private boolean ascending = true;
  private boolean hasPairs;

  TableWriter(Path folder, Work work, int segmentBytes) throws IOException {
    this.segments = new SegmentWriter(folder.resolve(LuceneTable.RULES), work.threads());
    this.segmentBytes = segmentBytes;
    this.folder = folder;
    this.work = work;
    this.targets = new TargetCounts.Writer(work.scratch());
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
    census.count(rules, 1);
    rules.forEach(targets::add);
    if (batch.size() >= segmentBytes) {
      flush();
    }
  }

  @Override
  public void keepPairs(AlignedCorpus corpus) throws IOException {
    flush();
    keepPairs(corpus.size(), corpus::pair);
    LexicalTable.of(corpus).write(folder.resolve(LuceneTable.LEXICON));
  }

  /** Keeps pairs without their lexical table. */
  void keepPairs(int count, IntFunction<AlignedPair> pairs) throws IOException {
    PairIndex.write(count, pairs, folder.resolve(LuceneTable.PAIRS), work);
    hasPairs = true;
  }

  @Override
  public void commit() throws IOException {
    flush();
    if (hasPairs) {
      targets.write(folder);
    }
    if (!ascending) {
      segments.merge();
    }
    segments.commit(new Header(schema(), census).toMap());
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(segments, targets);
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
