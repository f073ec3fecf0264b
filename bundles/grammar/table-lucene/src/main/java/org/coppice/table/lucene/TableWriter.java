package org.coppice.table.lucene;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.coppice.api.Work;
import org.coppice.api.corpus.AlignedCorpus;
import org.coppice.api.corpus.AlignedPair;
import org.coppice.api.grammar.Rule;
import org.coppice.api.grammar.RuleStore;
import org.coppice.api.grammar.TableSchema;
import org.coppice.api.grammar.TableShards;
import org.coppice.core.grammar.LexicalTable;
import org.coppice.core.io.Folders;

/**
 * Writes a table. Source sides that come in ascending order, or as shards, make segments that do
 * not overlap, so a look-up needs just one. Sides in any other order cost a merge at the end.
 */
final class TableWriter implements RuleStore.Writer, TableShards {
  /** The bytes of pages in a segment. Inverting them takes about twice as much again. */
  static final int SEGMENT_BYTES = 32 << 20;

  private final Path folder;
  private final Work work;
  private final int segmentBytes;
  private final Path runs;
  private final TargetRuns targets;
  private final ShardWriter rules;
  private boolean hasPairs;

  TableWriter(Path folder, Work work, int segmentBytes) throws IOException {
    this.folder = folder;
    this.work = work;
    this.segmentBytes = segmentBytes;
    this.runs = Files.createTempDirectory(work.scratch(), "targets");
    this.targets = new TargetRuns(runs);
    this.rules =
        new ShardWriter(
            new SegmentWriter(folder.resolve(LuceneTable.RULES), work.threads()),
            targets,
            segmentBytes);
  }

  @Override
  public void begin(TableSchema schema) {
    rules.begin(schema);
  }

  @Override
  public void accept(List<Rule> side) throws IOException {
    rules.accept(side);
  }

  @Override
  public Optional<TableShards> shards() {
    return Optional.of(this);
  }

  @Override
  public Format format() {
    // A shard is meant to be one segment, and a little over should not start another.
    return ShardWriter.format(segmentBytes + segmentBytes / 2);
  }

  @Override
  public void append(Path shard, long count) throws IOException {
    rules.append(shard);
  }

  @Override
  public void keepPairs(AlignedCorpus corpus) throws IOException {
    rules.flush();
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
    rules.flush();
    if (hasPairs) {
      TargetCounts.write(targets.files(), folder);
    }
    rules.commit();
  }

  @Override
  public void close() throws IOException {
    try (rules) {
      Folders.delete(runs);
    }
  }
}
