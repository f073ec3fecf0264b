package org.coppice.interop.rules;

import java.io.Writer;
import org.coppice.api.grammar.Rule;
import org.coppice.api.grammar.TableSchema;
import org.coppice.api.text.Vocabulary;

/**
 * Prints the rules of Joshua and cdec, whose gaps carry an index and which differ in their scores.
 */
abstract class IndexedPrinter extends RulePrinter {
  IndexedPrinter(Writer out, Vocabulary words, boolean escaped) {
    super(out, words, escaped);
  }

  /** Appends a score to the line. */
  abstract void score(int index, float value);

  @Override
  public void begin(TableSchema schema) {
    super.begin(schema);
    labels = labels.stream().map(label -> label.replace(",", IndexedParser.COMMA)).toList();
  }

  @Override
  final void print(Rule rule) {
    line.append('[').append(labels.get(rule.label())).append("] |||");
    int gaps = 0;
    for (int symbol : rule.source()) {
      symbol(rule, Rule.isGap(symbol) ? Rule.gap(gaps++) : symbol);
    }
    line.append(" |||");
    for (int symbol : rule.target()) {
      symbol(rule, symbol);
    }
    line.append(" |||");
    for (int i = 0; i < rule.scores().length; i++) {
      line.append(' ');
      score(i, rule.scores()[i]);
    }
    if (rule.links().size() > 0) {
      line.append(BARS).append(rule.links());
    }
  }

  private void symbol(Rule rule, int symbol) {
    line.append(' ');
    if (Rule.isGap(symbol)) {
      int gap = Rule.gapIndex(symbol);
      line.append('[')
          .append(labels.get(rule.gapLabels()[gap]))
          .append(',')
          .append(gap + 1)
          .append(']');
    } else {
      line.append(words.word(symbol));
    }
  }
}
