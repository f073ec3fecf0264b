package org.coppice.contracts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.coppice.api.grammar.Rule;
import org.coppice.api.grammar.RuleSink;
import org.coppice.api.grammar.RuleTable;
import org.coppice.api.grammar.TableSchema;
import org.jspecify.annotations.Nullable;

/** A rule table in memory, which holds its writer to the promises of {@link RuleSink}. */
public final class RuleList implements RuleSink, RuleTable {
  private final List<List<Rule>> sides = new ArrayList<>();
  private final Set<String> seen = new HashSet<>();
  private @Nullable TableSchema schema;

  @Override
  public void begin(TableSchema given) {
    assertThat(schema).as("begin is called once").isNull();
    schema = given;
  }

  @Override
  public void accept(List<Rule> rules) {
    assertThat(schema).as("begin comes before any rule").isNotNull();
    int[] source = rules.get(0).source();
    assertThat(seen.add(Arrays.toString(source))).as("each source side comes once").isTrue();
    assertThat(rules).allMatch(rule -> Arrays.equals(rule.source(), source), "one source side");
    sides.add(List.copyOf(rules));
  }

  /** The rules of each source side, in the order that they came. */
  public List<List<Rule>> sides() {
    return Collections.unmodifiableList(sides);
  }

  /** All that there is to know of each rule. Equal rules may still differ in scores and links. */
  static List<String> details(List<Rule> rules) {
    return rules.stream()
        .map(rule -> rule + " " + rule.links() + Arrays.toString(rule.scores()) + rule.counts())
        .toList();
  }

  List<Rule> all() {
    return sides.stream().flatMap(List::stream).toList();
  }

  @Override
  public TableSchema schema() {
    return Objects.requireNonNull(schema, "begin was never called");
  }

  @Override
  public Cursor cursor() {
    return new Cursor() {
      @Override
      public boolean hasPrefix(int[] symbols, int length) {
        return sides.stream().anyMatch(side -> startsWith(side, symbols, length));
      }

      @Override
      public List<Rule> rules(int[] symbols, int length, int limit) {
        return sides.stream()
            .filter(side -> side.get(0).source().length == length)
            .filter(side -> startsWith(side, symbols, length))
            .flatMap(List::stream)
            .limit(limit)
            .toList();
      }
    };
  }

  private static boolean startsWith(List<Rule> side, int[] symbols, int length) {
    int[] source = side.get(0).source();
    return source.length >= length && Arrays.equals(source, 0, length, symbols, 0, length);
  }

  @Override
  public void copyTo(RuleSink sink) throws IOException {
    sink.begin(schema());
    for (List<Rule> side : sides) {
      sink.accept(side);
    }
  }

  @Override
  public void close() {}
}
