package org.coppice.core.grammar;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.coppice.api.grammar.Rule;
import org.coppice.api.grammar.RuleSink;
import org.coppice.api.grammar.TableSchema;

/** Passes on all rules but the added ones, which other decoders would translate with. */
public record WithoutAddedRules(RuleSink sink) implements RuleSink {
  @Override
  public void begin(TableSchema schema) throws IOException {
    sink.begin(schema);
  }

  @Override
  public void accept(List<Rule> rules) throws IOException {
    List<Rule> kept = new ArrayList<>(rules);
    kept.removeIf(rule -> rule.kind() == Rule.Kind.ADDED);
    if (!kept.isEmpty()) {
      sink.accept(kept);
    }
  }
}
