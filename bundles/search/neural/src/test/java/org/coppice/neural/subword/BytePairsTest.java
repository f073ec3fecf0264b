package org.coppice.neural.subword;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.coppice.api.text.Vocabulary;
import org.coppice.core.text.WordList;
import org.junit.jupiter.api.Test;

class BytePairsTest {
  /** The dictionary of Sennrich et al. (2016, algorithm 1), where "est" and "lo" come first. */
  @Test
  void joinsTheMostFrequentNeighboursFirst() {
    List<String> words = List.of("low", "lower", "newest", "widest");
    long[] frequencies = {5, 2, 6, 3};

    assertThat(lengths(BytePairs.segment(words, frequencies, 2, 1))).containsExactly(3, 5, 4, 4);
    assertThat(lengths(BytePairs.segment(words, frequencies, 3, 1))).containsExactly(2, 4, 4, 4);
    assertThat(lengths(BytePairs.segment(words, frequencies, 99, 1))).containsOnly(1);
    assertThat(lengths(BytePairs.segment(words, frequencies, 99, 8))).containsExactly(3, 5, 4, 4);
  }

  @Test
  void aWordThatTheTargetSideCannotSpellIsUnknownThere() {
    WordList words = new WordList();
    int cat = words.add("猫");
    int ab = words.add("ab");
    int unseen = words.add("aab");
    Subwords subwords =
        Subwords.learn(words, new long[] {0, 0, 0, 1, 0, 0}, new long[] {0, 0, 0, 0, 1, 0}, 9);

    assertThat(subwords.ofTarget(new int[] {ab, unseen, cat, 99}))
        .containsExactly(3, 4, 3, 3, 4, Vocabulary.NONE, Vocabulary.NONE, Vocabulary.END);
    assertThat(subwords.ofSource(new int[] {cat})).containsExactly(5, Vocabulary.END);
  }

  private static int[] lengths(int[][] units) {
    return Arrays.stream(units).mapToInt(word -> word.length).toArray();
  }
}
