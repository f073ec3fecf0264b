package org.coppice.commands.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.coppice.api.UsageException;
import org.coppice.api.grammar.TreePattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FragmentNotationTest {
  private static TreePattern parse(String text) {
    return FragmentNotation.parse(
        text, List.of("(", "a\"b")::indexOf, List.of("PP", ":", "''")::indexOf);
  }

  private static TreePattern node(TreePattern.Kind kind, int symbol, TreePattern... children) {
    return new TreePattern(kind, symbol, List.of(children));
  }

  @Test
  void quotesMakeWordsAndVariablesMakeGaps() {
    assertThat(parse("PP (''(\"(\" \"a\\\"b\") x0:: :)"))
        .isEqualTo(
            node(
                TreePattern.Kind.LABEL,
                0,
                node(
                    TreePattern.Kind.LABEL,
                    2,
                    node(TreePattern.Kind.WORD, 0),
                    node(TreePattern.Kind.WORD, 1)),
                node(TreePattern.Kind.GAP, 1),
                node(TreePattern.Kind.LABEL, 1)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "PP(", "PP()", "PP(:))", "(PP :)", "PP PP"})
  void anythingElseIsAWrongCall(String text) {
    assertThatThrownBy(() -> parse(text)).isInstanceOf(UsageException.class);
  }
}
