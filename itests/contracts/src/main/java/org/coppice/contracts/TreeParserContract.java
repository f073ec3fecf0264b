package org.coppice.contracts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import org.coppice.api.CoppiceException;
import org.coppice.api.syntax.Tree;
import org.coppice.api.syntax.TreeParser;
import org.junit.jupiter.api.Test;

/** What every {@link TreeParser} must do. */
public abstract class TreeParserContract extends ServiceContract<TreeParser> {
  /** A language that the parser has a model for. */
  protected String language() {
    return "en";
  }

  /** A tokenised sentence of that language, which the parser can parse. */
  protected List<String> sentence() {
    return List.of("the", "cat", "sat", "on", "the", "mat", ".");
  }

  @Test
  void keepsTheTokensAsItsLeavesOnManyThreads() throws IOException {
    TreeParser.Parser parser = service().open(language(), settings());
    assertThat(parser.parse(sentence()).words()).isEqualTo(sentence());

    List<String> awkward = List.of("a", "(", "|||", ")", "<s>", "-LRB-", "大");
    Tree tree = parser.parse(awkward);
    assertThat(tree.words()).isEqualTo(tree.isEmpty() ? List.of() : awkward);
    assertThat(parser.parse(List.of()).isEmpty()).isTrue();
    assertThreadSafe(3, i -> parser.parse(sentence().subList(i, sentence().size())));
  }

  @Test
  void explainsThatItLacksALanguage() {
    assertThatThrownBy(() -> service().open("tlh", settings()))
        .isInstanceOf(CoppiceException.class);
  }
}
