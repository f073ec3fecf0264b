package org.coppice.interop.rules;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.io.Writer;
import java.util.List;
import org.coppice.api.grammar.Rule;
import org.coppice.api.grammar.TableSchema;
import org.coppice.api.text.Vocabulary;

/** Prints rules for {@link XrsFormat}. Quotes keep words apart from syntax. */
final class XrsPrinter extends RulePrinter {
  private List<String> scores = List.of();

  /** For each gap in source order, the number of its variable. */
  private int[] variables = {};

  private int written;

  XrsPrinter(Writer out, Vocabulary words) {
    super(out, words);
  }

  @Override
  public void begin(TableSchema schema) {
    labels =
        schema.labels().stream()
            .map(name -> name.replace("(", "-LRB-").replace(")", "-RRB-"))
            .toList();
    scores = schema.scores();
  }

  @Override
  void print(Rule rule) {
    variables = IntArrays.grow(variables, rule.arity());
    written = 0;
    tree(rule, "", "(", ')', symbol -> leaf(rule, symbol));
    line.append(" ->");
    int gap = 0;
    for (int symbol : rule.source()) {
      if (Rule.isGap(symbol)) {
        line.append(" x").append(variables[gap++]);
      } else {
        line.append(' ');
        word(symbol);
      }
    }
    line.append(" |||");
    for (int i = 0; i < rule.scores().length; i++) {
      String name = scores.get(i);
      boolean isLog = name.startsWith("p(") || name.startsWith("lex(");
      Numbers.append(
          line.append(' ').append(name).append('='),
          isLog ? Math.exp(rule.scores()[i]) : rule.scores()[i]);
    }
    Numbers.append(line.append(" count="), rule.counts().joint());
  }

  private void leaf(Rule rule, int symbol) {
    if (Rule.isGap(symbol)) {
      int gap = Rule.gapIndex(symbol);
      variables[gap] = written;
      line.append('x').append(written++).append(':').append(labels.get(rule.gapLabels()[gap]));
    } else {
      word(symbol);
    }
  }

  private void word(int id) {
    line.append('"').append(words.word(id).replace("\\", "\\\\").replace("\"", "\\\"")).append('"');
  }
}
