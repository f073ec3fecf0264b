package org.coppice.core.front;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coppice.api.grammar.Rule;
import org.coppice.api.text.Vocabulary;

/** Spells the sides of a model's rules, with gaps such as {@code [X,1]}. */
public record RuleText(Vocabulary words, List<String> labels) {
  public String source(Rule rule) {
    return side(RuleDisplay.source(rule), rule);
  }

  public String target(Rule rule) {
    return side(rule.target(), rule);
  }

  private String side(int[] symbols, Rule rule) {
    return IntStream.of(symbols)
        .mapToObj(
            symbol -> Rule.isGap(symbol) ? gap(Rule.gapIndex(symbol), rule) : words.word(symbol))
        .collect(Collectors.joining(" "));
  }

  private String gap(int index, Rule rule) {
    return "[" + labels.get(rule.gapLabels()[index]) + "," + (index + 1) + "]";
  }
}
