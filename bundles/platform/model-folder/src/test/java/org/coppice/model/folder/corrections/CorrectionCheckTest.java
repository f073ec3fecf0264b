package org.coppice.model.folder.corrections;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.coppice.api.corpus.TextPair;
import org.coppice.api.pipeline.Corrections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CorrectionCheckTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Ein Mann hat %s Hunde. | A man has dogs. | drops %s
      Hunde | %d dogs | invents %d
      %s und %s | %s | drops %s
      Hallo {name} | Hello {Name} | drops {name} and invents {Name}
      <b>fett</b> | <b>bold | drops </b>
      Zeile<br/> | line | drops <br/>
      &brand; startet | It starts | drops &brand;
      %s hat %d | %d belong to %s | order
      %s hat %d | %2$s belong to %1$d | drops %1$s %2$d
      <b><i>a</i></b> | <b><i>a</b></i> | nesting
      """)
  void namesTheFault(String source, String target, String fault) {
    assertThatThrownBy(() -> CorrectionCheck.requireSound(List.of(new TextPair(source, target))))
        .isInstanceOf(Corrections.RefusedException.class)
        .hasMessageContaining(fault);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      %s hat %d | %2$d belong to %1$s
      {a} vor {b} | {b} after {a}
      <b>rot</b>es <i>Haus</i> | <i>maison</i> <b>rouge</b>
      19 Hunde, 100%ig | nineteen dogs, for sure
      Siehe https://example.org/de | See https://example.org/en
      Salz &amp; Brot ist es | it &apos;s salt and bread
      """)
  void leavesTheTranslatorFree(String source, String target) {
    assertThat(CorrectionCheck.fault(new TextPair(source, target))).isEmpty();
  }

  @Test
  void numbersThePairsAsTheyWereGiven() {
    TextPair bad = new TextPair("%s", "x");
    List<TextPair> pairs = List.of(new TextPair("%s", ""), bad, new TextPair("a", "b"), bad);
    assertThatThrownBy(() -> CorrectionCheck.requireSound(pairs))
        .hasMessageContainingAll("in pair 2,", "1 more (4)");
  }
}
