package org.coppice.interop.rules;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.coppice.api.grammar.Rule;
import org.coppice.api.grammar.RuleSink;
import org.coppice.api.grammar.TableSchema;
import org.coppice.api.text.Vocabulary;
import org.coppice.core.text.MosesEscapes;

/**
 * Prints a line for each rule. The rules that stand for unknown words have no spelling, and no
 * line.
 */
abstract class RulePrinter implements RuleSink {
  static final String BARS = " ||| ";

  final StringBuilder line = new StringBuilder();
  final Vocabulary words;
  List<String> labels = List.of();
  private final Writer out;

  RulePrinter(Writer out, Vocabulary words, boolean escaped) {
    this.out = out;
    this.words = MosesEscapes.spell(words, escaped);
  }

  /** Appends a rule to {@link #line}. */
  abstract void print(Rule rule);

  @Override
  public void begin(TableSchema schema) {
    labels = schema.labels().stream().map(MosesEscapes::escape).toList();
  }

  @Override
  public final void accept(List<Rule> rules) throws IOException {
    for (Rule rule : rules) {
      if (rule.source()[0] != Vocabulary.NONE) {
        line.setLength(0);
        print(rule);
        out.append(line.append('\n'));
      }
    }
  }
}
