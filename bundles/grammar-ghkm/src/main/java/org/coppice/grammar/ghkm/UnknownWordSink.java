package org.coppice.grammar.ghkm;

import java.io.IOException;
import java.util.List;
import org.coppice.api.grammar.Rule;
import org.coppice.api.grammar.RuleSink;
import org.coppice.api.grammar.TableSchema;
import org.coppice.api.text.Vocabulary;

/**
 * Puts the rules for unknown words in their place among ascending source sides, which spares a
 * store from sorting.
 */
final class UnknownWordSink implements RuleSink {
  private final RuleSink table;
  private List<Rule> waiting;

  UnknownWordSink(RuleSink table, List<Rule> unknownWordRules) {
    this.table = table;
    this.waiting = unknownWordRules;
  }

  @Override
  public void begin(TableSchema schema) throws IOException {
    table.begin(schema);
  }

  @Override
  public void accept(List<Rule> rules) throws IOException {
    if (rules.get(0).source()[0] > Vocabulary.NONE) {
      finish();
    }
    table.accept(rules);
  }

  /** Writes the rules for unknown words, unless that is done. */
  void finish() throws IOException {
    if (!waiting.isEmpty()) {
      table.accept(waiting);
      waiting = List.of();
    }
  }
}
