package org.coppice.contracts;

import java.util.List;
import java.util.StringJoiner;
import org.coppice.api.grammar.Rule;
import org.coppice.api.learn.Node;
import org.coppice.api.text.Vocabulary;

/** A node of a {@link ToySite}. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record ToyNode(
    Rule rule, int[] sentence, int start, List<Node> children, int targetStart, int targetEnd)
    implements Node {
  @Override
  public int position(int symbol) {
    int position = start;
    int gap = 0;
    for (int i = 0; i < symbol; i++) {
      position = Rule.isGap(rule.source()[i]) ? children.get(gap++).end() : position + 1;
    }
    return position;
  }

  @Override
  public int end() {
    return position(rule.source().length);
  }

  @Override
  public Node child(int gap) {
    return children.get(gap);
  }

  /** Its target words, with each rule in square brackets and glue in round ones. */
  String spell(Vocabulary words) {
    StringJoiner text =
        rule.kind() == Rule.Kind.GLUE
            ? new StringJoiner(" ", "(", ")")
            : new StringJoiner(" ", "[", "]");
    for (int symbol : rule.target()) {
      text.add(
          Rule.isGap(symbol)
              ? ((ToyNode) child(Rule.gapIndex(symbol))).spell(words)
              : words.word(symbol));
    }
    return text.toString();
  }
}
