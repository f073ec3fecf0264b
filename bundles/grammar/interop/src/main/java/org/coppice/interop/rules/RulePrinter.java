package org.coppice.interop.rules;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.function.IntConsumer;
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
    this(out, MosesEscapes.spell(words, escaped));
  }

  /** Prints the words as they are spelt. */
  RulePrinter(Writer out, Vocabulary words) {
    this.out = out;
    this.words = words;
  }

  /** Appends a rule's tree, with these marks before and after each label and after its children. */
  final void tree(Rule rule, String before, String after, char close, IntConsumer leaves) {
    int[] tree = rule.treeOrFlat();
    int[] waiting = new int[tree.length];
    int depth = 0;
    int symbol = 0;
    int next = 0;
    while (next < tree.length) {
      int code = tree[next++];
      if (code == Rule.LEAF) {
        leaves.accept(rule.target()[symbol++]);
        waiting[depth]--;
      } else {
        line.append(before).append(labels.get(code)).append(after);
        waiting[++depth] = tree[next++];
      }
      for (; depth > 0 && waiting[depth] == 0; waiting[--depth]--) {
        line.append(close);
      }
      if (code == Rule.LEAF && depth > 0) {
        line.append(' ');
      }
    }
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
