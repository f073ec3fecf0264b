package org.coppice.interop.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.coppice.api.Progress;
import org.coppice.api.Work;
import org.coppice.api.grammar.RuleFormat;
import org.coppice.core.text.WordList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TreeRulesTest {
  private static final String SIDES =
      "[X][NP] de [X][NN] [X] ||| [X][NN] &quot;of\\ [X][NP] [NP] ||| 0.5 ||| 2-0 1-1 0-2 ||| 4 2 1";
  private static final String TREE = " ||| ||| {{Tree [NP [NP [NN]] [PP [IN &quot;of\\] [NP]]]}}";

  @TempDir Path folder;

  private String convert(String line, RuleFormat format) throws IOException {
    WordList words = new WordList();
    words.addAll(List.of("de", "\"of\\"));
    StringWriter out = new StringWriter();
    new MosesFormat()
        .read(
            Files.writeString(folder.resolve("rules"), line + "\n"),
            words,
            false,
            format.writer(out, words, false),
            new Work(1, 1, folder, Progress.SILENT));
    return out.toString().strip();
  }

  @Test
  void mosesKeepsARulesTree() throws IOException {
    assertThat(convert(SIDES + TREE + " {{Counts 1 2}}", new MosesFormat()))
        .isEqualTo(SIDES + TREE);
  }

  @Test
  void xrsNumbersVariablesByTheTreeAndQuotesWords() throws IOException {
    assertThat(convert(SIDES + TREE, new XrsFormat()))
        .startsWith("NP(NP(x0:NN) PP(IN(\"\\\"of\\\\\") x1:NP)) -> x1 \"de\" x0 ||| ")
        .endsWith(" count=1");
  }

  @Test
  void aRuleWithoutATreeIsFlatInXrs() throws IOException {
    assertThat(convert(SIDES, new XrsFormat())).startsWith("NP(x0:NN \"\\\"of\\\\\" x1:NP) -> x1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"[NP [NN] of]}}", "[NP [NN] of [NP]}}", "[NP [NN] of [NP]]]}}", "of}}", ""})
  void aTreeThatDoesNotFitIsReported(String tree) {
    assertThatThrownBy(() -> convert(SIDES + " ||| ||| {{Tree " + tree, new MosesFormat()))
        .hasMessageContainingAll("rules:1:", "Tree property");
  }
}
