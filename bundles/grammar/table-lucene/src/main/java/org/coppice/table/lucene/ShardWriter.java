package org.coppice.table.lucene;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.coppice.api.grammar.Rule;
import org.coppice.api.grammar.RuleStore;
import org.coppice.api.grammar.TableSchema;
import org.coppice.api.grammar.TableShards;
import org.jspecify.annotations.Nullable;

/**
 * Writes rules as the segments of an index, with a run of target counts for each. That is a shard
 * of a table, or with other shards appended, all of one.
 */
final class ShardWriter implements RuleStore.Writer {
  private static final String TARGETS = "targets";

  private final SegmentWriter segments;
  private final TargetRuns targets;
  private final int segmentBytes;
  private final Census census = new Census();
  private @Nullable TableSchema schema;
  private @Nullable RuleBatch batch;
  private int[] lastSide = {};
  private boolean ascending = true;

  ShardWriter(SegmentWriter segments, TargetRuns targets, int segmentBytes) {
    this.segments = segments;
    this.targets = targets;
    this.segmentBytes = segmentBytes;
  }

  /** Shards that {@link #append} takes. */
  static TableShards.Format format(int segmentBytes) {
    return folder -> {
      TargetRuns targets = new TargetRuns(folder.resolve(TARGETS));
      return new ShardWriter(
          new SegmentWriter(folder.resolve(LuceneTable.RULES), 1, /* durable= */ false),
          targets,
          segmentBytes);
    };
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

  void append(Path shard) throws IOException {
    census.add(Header.of(segments.take(shard.resolve(LuceneTable.RULES)), shard).census());
    targets.take(shard.resolve(TARGETS));
  }

  /** Ends the segment under way. */
  void flush() throws IOException {
    if (batch != null) {
      segments.add(batch.reader());
      batch = null;
      targets.endRun();
    }
  }

  @Override
  public void commit() throws IOException {
    flush();
    if (!ascending) {
      segments.merge();
    }
    segments.commit(new Header(schema(), census).toMap());
  }

  @Override
  public void close() throws IOException {
    segments.close();
  }

  private TableSchema schema() {
    return Objects.requireNonNull(schema, "begin must be called first");
  }
}
