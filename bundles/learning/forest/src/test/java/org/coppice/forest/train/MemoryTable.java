package org.coppice.forest.train;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import org.coppice.api.grammar.Rule;
import org.coppice.api.grammar.RuleSink;
import org.coppice.api.grammar.RuleTable;
import org.coppice.api.grammar.TableSchema;

/** A table in memory. */
final class MemoryTable implements RuleTable, RuleTable.Cursor, RuleSink {
  private final TreeMap<int[], List<Rule>> sides = new TreeMap<>(Arrays::compare);
  private TableSchema schema = new TableSchema(List.of(), List.of("X"));

  @Override
  public void begin(TableSchema given) {
    schema = given;
  }

  @Override
  public void accept(List<Rule> rules) {
    rules.forEach(
        rule -> sides.computeIfAbsent(rule.source(), side -> new ArrayList<>()).add(rule));
  }

  @Override
  public TableSchema schema() {
    return schema;
  }

  @Override
  public Cursor cursor() {
    return this;
  }

  @Override
  public boolean hasPrefix(int[] symbols, int length) {
    int[] next = sides.ceilingKey(Arrays.copyOf(symbols, length));
    return next != null
        && next.length >= length
        && Arrays.equals(next, 0, length, symbols, 0, length);
  }

  @Override
  public List<Rule> rules(int[] symbols, int length, int limit) {
    return sides.getOrDefault(Arrays.copyOf(symbols, length), List.of()).stream()
        .limit(limit)
        .toList();
  }

  @Override
  public void copyTo(RuleSink sink) throws IOException {
    sink.begin(schema);
    for (List<Rule> side : sides.values()) {
      sink.accept(side);
    }
  }

  List<Rule> all() {
    return sides.values().stream().flatMap(List::stream).toList();
  }

  @Override
  public void close() {}
}
