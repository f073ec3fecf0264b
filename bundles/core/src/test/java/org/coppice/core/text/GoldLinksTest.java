package org.coppice.core.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.coppice.api.corpus.Bitext;
import org.coppice.api.corpus.Links;
import org.coppice.api.corpus.Sentences;
import org.coppice.core.io.LineReader;
import org.junit.jupiter.api.Test;

class GoldLinksTest {
  private static final Sentences SIDE = Sentences.of(List.of(new int[3], new int[3]));

  private static GoldLinks read(String text) throws IOException {
    InputStream in = new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
    return new GoldLinks(LineReader.of(in, "gold", null), new Bitext(new WordList(), SIDE, SIDE));
  }

  @Test
  void aPossibleLinkCountsForPrecisionAndNotForRecall() throws IOException {
    Links found = Links.of(Links.pack(0, 0), Links.pack(1, 2), Links.pack(2, 0), Links.pack(2, 1));

    assertThat(read("0-0 1-1 1?2 2?2 2-1 0-2\n").judge(List.of(found, found)))
        .isEqualTo(new GoldLinks.Quality(100 * (1 - (2 + 3) / (4.0 + 4)), 75, 50));
  }

  @Test
  void refusesLinksThatDoNotFitTheCorpus() {
    assertThatThrownBy(() -> read("0-0\n0?3\n")).hasMessageContaining("gold:2: the link 0-3");
    assertThatThrownBy(() -> read("0-0\n\n\n")).hasMessageContaining("only 2 pairs");
    assertThatThrownBy(() -> read("0?0\n")).hasMessageContaining("no sure link");
  }
}
