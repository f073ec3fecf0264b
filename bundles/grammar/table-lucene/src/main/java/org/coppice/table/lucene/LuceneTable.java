package org.coppice.table.lucene;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.apache.lucene.util.IOConsumer;
import org.apache.lucene.util.IOUtils;
import org.coppice.api.grammar.Rule;
import org.coppice.api.grammar.RuleQuery;
import org.coppice.api.grammar.RuleSink;
import org.coppice.api.grammar.SearchableTable;
import org.coppice.api.grammar.TableSchema;
import org.coppice.api.learn.Example;
import org.jspecify.annotations.Nullable;

/**
 * A table as its writer left it. Source sides are read in ascending order.
 *
 * <p>Every file is mapped at once, so the table outlives the deletion of its folder. Checksums of
 * whole files are left to the model folder, which verifies them before a table is opened.
 */
final class LuceneTable implements SearchableTable {
  /** The index of the rules. */
  static final String RULES = "rules";

  /**
   * The index of the pairs. Only a table that has it also has {@link TargetCounts} and a lexicon.
   */
  static final String PAIRS = "pairs";

  static final String LEXICON = "lexicon.bin";

  private final List<Closeable> open = new ArrayList<>();
  private final Header header;
  private final String luceneVersion;
  private final Segments segments;
  private final @Nullable PairIndex pairs;
  private final @Nullable NeighbourSearch neighbours;
  private final @Nullable TargetCounts targets;

  LuceneTable(Path folder) throws IOException {
    try {
      OpenIndex index = own(OpenIndex.of(folder.resolve(RULES)));
      header = Header.of(index.header(), folder);
      luceneVersion = index.writerVersion();
      segments = new Segments(index);
      boolean hasPairs = Files.exists(folder.resolve(PAIRS));
      pairs = hasPairs ? own(new PairIndex(OpenIndex.of(folder.resolve(PAIRS)))) : null;
      neighbours = pairs == null ? null : new NeighbourSearch(pairs.index().reader());
      targets = hasPairs ? own(new TargetCounts(folder)) : null;
    } catch (IOException | RuntimeException e) {
      IOUtils.closeWhileHandlingException(open);
      throw e;
    }
  }

  @Override
  public TableSchema schema() {
    return header.schema();
  }

  @Override
  public Map<String, String> libraries() {
    return Map.of("Lucene", luceneVersion);
  }

  @Override
  public Cursor cursor() {
    return new TableCursor(segments, header);
  }

  @Override
  public void copyTo(RuleSink sink) throws IOException {
    sink.begin(schema());
    forEachSide(sink::accept);
  }

  @Override
  public void search(RuleQuery query, Consumer<Rule> found) throws IOException {
    search(query, query.minCount(), found);
  }

  @Override
  public List<Example> examples(Rule rule, int limit) throws IOException {
    return pairs == null ? List.of() : pairs.examples(rule, limit);
  }

  @Override
  public List<Neighbour> neighbours(int[] sentence, int least, int sources) throws IOException {
    return neighbours == null ? List.of() : neighbours.find(sentence, least, sources);
  }

  @Override
  public Map<String, Long> statistics() {
    return header.census().statistics(pairs == null ? 0 : pairs.size(), 0);
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(open);
  }

  void forEachSide(IOConsumer<List<Rule>> consumer) throws IOException {
    for (int i = 0; i < segments.count(); i++) {
      SegmentCursor cursor = new SegmentCursor(segments.get(i), new Page(schema()));
      while (cursor.next()) {
        consumer.accept(cursor.rules(Integer.MAX_VALUE));
      }
    }
  }

  /** Searches with another lowest count than the query's. */
  void search(RuleQuery query, double minCount, Consumer<Rule> found) throws IOException {
    new RuleSearch(query).candidates(segments, schema(), minCount, found);
  }

  Census census() {
    return header.census().copy();
  }

  PairIndex pairs() {
    return Objects.requireNonNull(pairs, "the table kept no pairs");
  }

  TargetCounts targets() {
    return Objects.requireNonNull(targets, "the table kept no pairs");
  }

  private <T extends Closeable> T own(T resource) {
    open.add(resource);
    return resource;
  }
}
