package org.coppice.gogo;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coppice.api.decode.Derivation;
import org.coppice.api.grammar.Rule;
import org.coppice.api.translate.Explanation;
import org.coppice.core.front.RuleText;

/** A rule of a derivation, over the source's words from {@code start} up to {@code end}. */
public record AppliedRule(String source, String target, int start, int end) {
  /** The rules below a node, outermost first, without the glue. */
  static Stream<AppliedRule> of(Explanation.Node node) {
    Stream<AppliedRule> below = node.children().stream().flatMap(AppliedRule::of);
    if (node.kind().equals("glue")) {
      return below;
    }
    Explanation.Span span = node.sourceSpan();
    return Stream.concat(
        Stream.of(
            new AppliedRule(side(node.source()), side(node.target()), span.start(), span.end())),
        below);
  }

  static Stream<AppliedRule> of(Derivation node, RuleText text) {
    Stream<AppliedRule> below = node.children().stream().flatMap(child -> of(child, text));
    Rule rule = node.rule();
    return rule.kind() == Rule.Kind.GLUE
        ? below
        : Stream.concat(
            Stream.of(
                new AppliedRule(text.source(rule), text.target(rule), node.start(), node.end())),
            below);
  }

  private static String side(List<Explanation.Symbol> symbols) {
    return symbols.stream()
        .map(
            each -> each.gap() < 0 ? each.text() : "[" + each.text() + "," + (each.gap() + 1) + "]")
        .collect(Collectors.joining(" "));
  }

  @Override
  public String toString() {
    return source + " => " + target;
  }
}
