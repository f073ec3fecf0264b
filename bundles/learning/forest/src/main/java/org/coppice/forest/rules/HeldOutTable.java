package org.coppice.forest.rules;

import java.util.Arrays;
import java.util.List;
import org.coppice.api.grammar.Rule;
import org.coppice.api.grammar.RuleSink;
import org.coppice.api.grammar.RuleTable;
import org.coppice.api.grammar.TableSchema;
import org.coppice.api.learn.Example;

/**
 * What a reader sees for its current pair, as a table for the decoder. It belongs to one thread.
 */
public final class HeldOutTable implements RuleTable, RuleTable.Cursor {
  private final TrainingRules.Reader reader;

  /** A view that follows the reader from pair to pair. */
  public HeldOutTable(TrainingRules.Reader reader) {
    this.reader = reader;
  }

  @Override
  public TableSchema schema() {
    return reader.schema();
  }

  @Override
  public Cursor cursor() {
    return this;
  }

  @Override
  public boolean hasPrefix(int[] symbols, int length) {
    int gaps = 0;
    for (int i = 0; i < length; i++) {
      gaps += Rule.isGap(symbols[i]) ? 1 : 0;
    }
    boolean endsInTwoGaps =
        length > 1 && Rule.isGap(symbols[length - 2]) && Rule.isGap(symbols[length - 1]);
    return reader.filter().allowsShape(length, gaps, endsInTwoGaps)
        && reader.filter().mayHavePrefix(SideHashes.hash(symbols, length));
  }

  @Override
  public List<Rule> rules(int[] symbols, int length, int limit) {
    List<Rule> rules = reader.rivals(Arrays.copyOf(symbols, length), Example.ANY_LABEL, null);
    return rules.subList(0, Math.min(limit, rules.size()));
  }

  @Override
  public void copyTo(RuleSink sink) {
    throw new UnsupportedOperationException(
        "a held-out table exists only where its pair matches it");
  }

  @Override
  public void close() {}
}
