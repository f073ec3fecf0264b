package org.coppice.core.layer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.coppice.api.corpus.Links;
import org.coppice.core.text.Tokens;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompoundsTest {
  private final TextLayer layer =
      WordForWord.learned(
          "a|die Sicherheit, eine Kopie und eine Sicherheitskopie",
          "b|der Fehler, einen Lesefehler, etwas Lese und Ihre Dateikopie");

  @ParameterizedTest
  @CsvSource({
    "security error, Sicherheit Fehler, 0-0 1-1, Sicherheitsfehler",
    "CD error, CD Fehler, 0-0 1-1, CD-Fehler",
    "file copy error, Datei Kopie Fehler, 0-0 1-1 2-2, Dateikopie Fehler",
    "error security, Sicherheit Fehler, 0-1 1-0, Sicherheit Fehler",
    "in error, In Fehler, 0-0 1-1, In Fehler",
    "your copy, Ihre Kopie, 0-0 1-1, Ihre Kopie",
    "Google Drive, Google Drive, 0-0 1-1, Google Drive"
  })
  void joinsNounsThatTranslateNeighbours(String source, String apart, String links, String joined) {
    assertThat(layer.compounds().join(wording(source, apart, links), at -> false).text())
        .isEqualTo(joined);
  }

  @Test
  void theWordsOfATermStayApart() {
    Wording term = wording("CD error", "CD Fehler", "0-0 1-1");
    assertThat(layer.compounds().join(term, at -> true).text()).isEqualTo("CD Fehler");
  }

  private Wording wording(String source, String target, String links) {
    int[] packed =
        Stream.of(links.split(" "))
            .mapToInt(link -> Links.pack(link.charAt(0) - '0', link.charAt(2) - '0'))
            .toArray();
    return new Wording(
        layer.lift(source).whole(),
        target,
        Tokens.split(source),
        Tokens.split(target),
        Links.of(packed));
  }
}
