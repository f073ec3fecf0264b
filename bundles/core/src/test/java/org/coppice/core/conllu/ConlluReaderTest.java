package org.coppice.core.conllu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.coppice.core.io.LineReader;
import org.junit.jupiter.api.Test;

class ConlluReaderTest {
  private static final String FRENCH =
      """
      # text = Vient du port.
      1\tVient\tvenir\tVERB\t_\t_\t0\troot\t_\t_
      2-3\tdu\t_\t_\t_\t_\t_\t_\t_\t_
      2\tde\tde\tADP\t_\t_\t4\tcase\t_\t_
      3\tle\tle\tDET\t_\t_\t4\tdet\t_\t_
      3.1\tvieux\t_\t_\t_\t_\t_\t_\t4:amod\t_
      4\tport\tport\tNOUN\t_\tNumber=Sing\t1\tobl\t_\tSpaceAfter=No
      5\t.\t.\tPUNCT\t_\t_\t1\tpunct\t_\t_
      """;

  private static ConlluReader reader(String text) throws IOException {
    var in = new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
    return new ConlluReader(LineReader.of(in, "bank", null), "bank");
  }

  private static ConlluSentence first(String text) throws IOException {
    return Objects.requireNonNull(reader(text).next());
  }

  @Test
  void readsWordsAndMultiwordTokens() throws IOException {
    ConlluSentence sentence = first(FRENCH);
    assertThat(sentence.forms()).containsExactly("Vient", "de", "le", "port", ".");
    assertThat(sentence.words().get(3))
        .isEqualTo(new ConlluWord("port", "port", "NOUN", "_", "Number=Sing", 0, "obl", false));
    assertThat(sentence.tokens()).containsExactly(new MultiwordToken("du", 1, 3, true));
    assertThat(sentence.defect()).isEmpty();
  }

  @Test
  void ignoresTheOrderOfLinesAndTheKindOfSeparator() throws IOException {
    List<String> lines = new ArrayList<>(FRENCH.lines().toList());
    Collections.reverse(lines);
    assertThat(first(String.join("\r\n", lines))).isEqualTo(first(FRENCH));
    assertThat(first(FRENCH.replace("\t", "  "))).isEqualTo(first(FRENCH));
  }

  @Test
  void namesTheBadLineAndGoesOn() throws IOException {
    ConlluReader reader = reader(FRENCH.replace("\t1\tobl", "\t9\tobl") + "\n\n" + FRENCH);
    assertThatThrownBy(reader::next)
        .hasMessageStartingWith("bank:7: no word")
        .hasMessageContaining("9");
    assertThat(Objects.requireNonNull(reader.next()).line()).isEqualTo(11);
    assertThat(reader.next()).isNull();
    assertThatThrownBy(() -> first(FRENCH + FRENCH)).hasMessageContaining("used twice");
    assertThatThrownBy(() -> first("just some text")).hasMessageContaining("3 columns");
  }

  @Test
  void reportsHeadsThatAreNoTree() throws IOException {
    assertThat(first(FRENCH.replace("\t0\troot", "\t4\troot")).wordsOnCycles().stream())
        .containsExactly(0, 3);
    assertThat(first(FRENCH.replace("\t1\tobl", "\t0\tobl")).defect())
        .contains("2 words have no head");
  }
}
