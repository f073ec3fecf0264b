package org.coppice.signs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.coppice.api.CoppiceException;
import org.coppice.api.Progress;
import org.coppice.api.generation.Parses;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NotationTest {
  private static String root(String grammar, String sentence) {
    return Grammars.of(grammar).parse(sentence, true).get(0).tree().label();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      value = {
        "[A=?x, B=?x]; [A=[C=1], B=[D=2]]; S[V=[A=(1)[C=1, D=2], B->(1)]]",
        "[A=(1)[], B->(1)]; [A=[C=x], B=[C=y]]; fails",
        "[A=?x, B=?x]; [A=?y, C=?y]; S[V=[A=?v1, B=?v1, C=?v1]]",
        "[A=x]; [A=[B=x]]; fails",
        "[+A, B='two words']; [A=True]; S[V=[+A, B='two words']]",
        "(1)[A->(1)]; [A=[A=[B=b]]]; S[V=(1)[A->(1), B=b]]",
        "NP[A=a]; ?cat[B=b]; S[V=NP[A=a, B=b]]",
        "NP[]/NP; NP[]; fails"
      })
  void unifiesInEitherOrder(String first, String second, String expected) {
    String grammar =
        "S[V=?v] -> A[V=?v] A[V=?v]\nA[V=%s] -> 'a'\nA[V=%s] -> 'b'".formatted(first, second);
    for (String sentence : List.of("a b", "b a")) {
      Parses parses = Grammars.of(grammar).parse(sentence, true);
      assertThat(parses.failure().isPresent() ? "fails" : parses.get(0).tree().label())
          .isEqualTo(expected);
    }
  }

  @Test
  void readsContinuationsCommentsAndArrowsWithoutSpaces() {
    assertThat(root("# c\n%start B\nA->'a' # c\nB[X=1,]->A \\\n  \"b's\"", "a b's"))
        .isEqualTo("B[X=1]");
  }

  @Test
  void carriesLambdaTermsWithOneWarning() {
    List<String> warnings = new ArrayList<>();
    String text =
        """
        S[SEM=<?vp(?np)>] -> NP[SEM=?np] VP[SEM=?vp] | Typo
        NP[SEM=<kim>] -> 'Kim'
        VP[SEM=<\\x.(a(x) -> b(x))>] -> 'barks'
        """;
    Progress progress =
        new Progress() {
          @Override
          public void warn(String message) {
            warnings.add(message);
          }
        };
    assertThat(Grammars.of(text, progress).parse("Kim barks", true).get(0).tree().label())
        .isEqualTo("S[SEM=<(\\x.(a(x) -> b(x)))((kim))>]");
    assertThat(warnings)
        .containsExactly(
            "g.fcfg:1:7: lambda terms, tuples and sets are carried unevaluated",
            "g.fcfg:1:48: no rule makes Typo; a word needs quotation marks");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      value = {
        "S NP VP; 2:3: expected '->'",
        "S -> NP[NUM=sg VP; 2:16: expected ',' or ']'",
        "S -> NP[NUM]; 2:12: expected '='",
        "S -> 'dog; 2:6: this quotation is not closed",
        "S[A=1, A=2] -> B; 2:8: the feature A is given twice",
        "S[A->(1)] -> B; 2:6: no structure has this tag",
        "S[A=<x] -> B; 2:5: this '<' is not closed",
        "% strat S; 2:3: unknown directive",
        "% join '*' 's' -> 'x'; 2:8: write '*'",
        "% join 'a' | 'b' 'c' -> 'x' | 'y' | 'z'; 2:8: these lists differ"
      })
  void placesErrors(String line, String message) {
    assertThatThrownBy(() -> Grammars.of("# first\n" + line))
        .isInstanceOf(CoppiceException.class)
        .hasMessageStartingWith("g.fcfg:" + message);
  }

  @Test
  void placesErrorsOnContinuedLines() {
    assertThatThrownBy(() -> Grammars.of("S -> A \\\n  B]")).hasMessageStartingWith("g.fcfg:2:4:");
    assertThatThrownBy(() -> Grammars.of("# nothing")).hasMessageContaining("no rule");
    assertThatThrownBy(() -> Grammars.of("S" + "[A=".repeat(3000))).hasMessageContaining("nested");
  }

  @Test
  void survivesDamagedGrammars() {
    String text =
        "% index I\n% join '*' 's' -> '*s'\nS[I=?x, A=(1)[+B], C->(1)]/N -> N[T=<f(?x)>] 'a' |\nN -> 'b'";
    Random random = new Random(2);
    for (int round = 0; round < 1500; round++) {
      StringBuilder damaged = new StringBuilder(text);
      damaged.setCharAt(random.nextInt(text.length()), text.charAt(random.nextInt(text.length())));
      damaged.deleteCharAt(random.nextInt(text.length()));
      Throwable thrown = catchThrowable(() -> Grammars.of(damaged.toString()).parse("b a", false));
      if (thrown != null) {
        assertThat(thrown).as("%s", damaged).hasMessageMatching("(?s)g.fcfg:\\d+:\\d+: .*");
      }
    }
  }
}
