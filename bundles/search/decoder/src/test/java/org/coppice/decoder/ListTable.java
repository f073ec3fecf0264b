package org.coppice.decoder;

import java.util.Arrays;
import java.util.List;
import org.coppice.api.grammar.Rule;
import org.coppice.api.grammar.RuleSink;
import org.coppice.api.grammar.RuleTable;
import org.coppice.api.grammar.TableSchema;
import org.jspecify.annotations.Nullable;

/** A rule table that scans a list. */
record ListTable(@Override TableSchema schema, List<Rule> all)
    implements RuleTable, RuleTable.Cursor {
  @Override
  public Cursor cursor() {
    return this;
  }

  @Override
  public boolean hasPrefix(int[] symbols, int length) {
    return all.stream()
        .map(Rule::source)
        .anyMatch(
            side -> side.length >= length && Arrays.equals(side, 0, length, symbols, 0, length));
  }

  @Override
  public List<Rule> rules(int[] symbols, int length, int limit) {
    int[] side = Arrays.copyOf(symbols, length);
    return all.stream().filter(rule -> Arrays.equals(rule.source(), side)).limit(limit).toList();
  }

  /** It tells only of a few, so that the decoder meets both kinds of answer. */
  @Override
  public int @Nullable [] followers(int[] symbols, int length, int effort) {
    int[] followers =
        all.stream()
            .map(Rule::source)
            .filter(side -> side.length > length)
            .filter(side -> Arrays.equals(side, 0, length, symbols, 0, length))
            .mapToInt(side -> side[length])
            .sorted()
            .distinct()
            .toArray();
    return followers.length < 3 ? followers : null;
  }

  @Override
  public void copyTo(RuleSink sink) {
    throw new UnsupportedOperationException("the decoder never copies a table");
  }

  @Override
  public void close() {}
}
