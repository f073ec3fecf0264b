package org.coppice.core.bleu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import org.coppice.api.corpus.DevSet;
import org.coppice.core.io.LineReader;
import org.coppice.core.text.Tokens;
import org.coppice.core.text.WordList;
import org.coppice.test.NeedsSharedData;
import org.coppice.test.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BleuTest {
  private static final WordList WORDS = new WordList();

  private static int[] ids(String text) {
    return WORDS.addAll(Tokens.split(text));
  }

  /** Example 2 of Papineni et al. (2002): the modified unigram precision is 2/7. */
  @Test
  void matchesAreClippedByTheReferenceThatHasMost() {
    References references =
        new References(List.of(ids("the cat is on the mat"), ids("there is a cat on the mat")));

    assertThat(references.statistics(ids("the the the the the the the")))
        .containsExactly(2, 0, 0, 0, 7, 6, 5, 4, 7);
  }

  @Test
  void ofTwoEquallyCloseReferencesTheShorterCounts() {
    References references = new References(List.of(ids("a b c d"), ids("a b")));

    assertThat(references.statistics(ids("a b c"))[Bleu.REFERENCE_LENGTH]).isEqualTo(2);
  }

  @NeedsSharedData
  @ParameterizedTest
  @CsvSource({"multi30k, 40.44", "tanaka, 31.21"})
  void mosesOutputGetsSacreBleusScore(String corpus, double expected) throws IOException {
    List<int[]> output =
        LineReader.readAll(SharedData.path("data/" + corpus + "/test.moses.en")).stream()
            .map(BleuTest::ids)
            .toList();
    List<List<int[]>> references =
        LineReader.readAll(SharedData.path("data/" + corpus + "/test.en")).stream()
            .map(line -> List.of(ids(line)))
            .toList();

    assertThat(Bleu.score(Bleu.statistics(new DevSet(output, references), output)))
        .isCloseTo(expected, within(0.011));
  }
}
