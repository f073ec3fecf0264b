package org.coppice.interop.rules;

import java.io.Writer;
import org.coppice.api.corpus.Links;
import org.coppice.api.grammar.Rule;
import org.coppice.api.text.Vocabulary;

/** Prints rules for {@link MosesFormat}. */
final class MosesPrinter extends RulePrinter {
  MosesPrinter(Writer out, Vocabulary words, boolean escaped) {
    super(out, words, escaped);
  }

  @Override
  void print(Rule rule) {
    int[] gapPositions = new int[rule.arity()];
    int gaps = 0;
    for (int i = 0; i < rule.source().length; i++) {
      if (Rule.isGap(rule.source()[i])) {
        gapPositions[gaps] = i;
        symbol(rule, Rule.gap(gaps++));
      } else {
        symbol(rule, rule.source()[i]);
      }
    }
    line.append("[X]").append(BARS);
    for (int symbol : rule.target()) {
      symbol(rule, symbol);
    }
    line.append('[').append(labels.get(rule.label())).append("] |||");
    for (float score : rule.scores()) {
      Numbers.append(line.append(' '), Math.exp(score));
    }
    links(rule, gapPositions);
    Rule.Counts counts = rule.counts();
    Numbers.append(line.append(BARS), counts.target());
    Numbers.append(line.append(' '), counts.source());
    Numbers.append(line.append(' '), counts.joint());
    if (rule.tree().length > 0) {
      line.append(" ||| ||| {{Tree ");
      tree(rule, "[", " ", ']', symbol -> leaf(rule, symbol));
      line.append("}}");
    }
  }

  private void leaf(Rule rule, int symbol) {
    if (Rule.isGap(symbol)) {
      line.append('[').append(labels.get(rule.gapLabels()[Rule.gapIndex(symbol)])).append(']');
    } else {
      line.append(words.word(symbol));
    }
  }

  private void symbol(Rule rule, int symbol) {
    if (Rule.isGap(symbol)) {
      line.append("[X][").append(labels.get(rule.gapLabels()[Rule.gapIndex(symbol)])).append("] ");
    } else {
      line.append(words.word(symbol)).append(' ');
    }
  }

  /** In Moses's order, which is by target position. */
  private void links(Rule rule, int[] gapPositions) {
    line.append(" |||");
    Links links = rule.links();
    for (int target = 0; target < rule.target().length; target++) {
      if (Rule.isGap(rule.target()[target])) {
        line.append(' ')
            .append(gapPositions[Rule.gapIndex(rule.target()[target])])
            .append('-')
            .append(target);
      }
      for (int i = 0; i < links.size(); i++) {
        if (links.target(i) == target) {
          line.append(' ').append(links.source(i)).append('-').append(target);
        }
      }
    }
  }
}
