package org.coppice.contracts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.coppice.api.corpus.Bitext;
import org.coppice.api.grammar.Rule;
import org.coppice.api.lm.LanguageModel;
import org.coppice.api.lm.TargetModel;
import org.coppice.api.text.Vocabulary;
import org.coppice.core.text.WordList;
import org.junit.jupiter.api.Test;

/** What every {@link LanguageModel} must do. */
public abstract class LanguageModelContract extends ServiceContract<LanguageModel> {
  private final Bitext text = ToyCorpus.of(200).text();

  @Test
  void scoresASentenceTheSameHoweverItIsBuilt() throws IOException {
    TargetModel.Scorer scorer = service().open(train(1), text.vocabulary()).scorer();
    for (int i = 0; i < 50; i++) {
      int[] words = text.target().get(i);
      for (int cut = 1; cut < words.length; cut++) {
        long[] states = new long[2];
        float sum = scorer.join(Arrays.copyOfRange(words, cut, words.length), states);
        states[0] = scorer.state();
        sum += scorer.join(Arrays.copyOf(words, cut), states);
        states[1] = scorer.state();
        sum += scorer.join(sentence(Rule.gap(1), Rule.gap(0)), states);
        assertThat(sum).isCloseTo(score(scorer, words), within(1e-3f));
      }
    }
  }

  @Test
  void prefersWhatItHasSeenAndSurvivesWhatItHasNot() throws IOException {
    Vocabulary words = text.vocabulary();
    TargetModel model = service().open(train(1), words);
    int red = words.id("red");
    int cat = words.id("cat");
    assertThat(score(model.scorer(), red, cat)).isGreaterThan(score(model.scorer(), cat, red));
    assertThat(model.knows(cat)).isTrue();
    assertThat(model.knows(words.size() + 5)).isFalse();
    assertThat(score(model.scorer(), red, words.size() + 5)).isFinite().isNegative();
  }

  @Test
  void scoresTheSameUnderAnotherVocabularyAndNumberOfThreads() throws IOException {
    WordList other = new WordList();
    for (int id = text.vocabulary().size() - 1; id >= Vocabulary.FIRST_WORD; id--) {
      other.add(text.vocabulary().word(id));
    }
    TargetModel first = service().open(train(1), text.vocabulary());
    TargetModel second = service().open(moved(train(3)), other);
    for (int i = 0; i < 50; i++) {
      int[] words = text.target().get(i);
      assertThat(score(second.scorer(), other.addAll(text.vocabulary().words(words))))
          .isEqualTo(score(first.scorer(), words));
    }
    assertThreadSafe(50, i -> score(first.scorer(), text.target().get(i)));
  }

  private Path train(int threads) throws IOException {
    Path folder = emptyFolder();
    service().train(text.target(), text.vocabulary(), folder, settings(), work(threads));
    return folder;
  }

  private static float score(TargetModel.Scorer scorer, int... words) {
    return scorer.join(sentence(words), new long[0]);
  }

  private static int[] sentence(int... symbols) {
    int[] marked = new int[symbols.length + 2];
    marked[0] = Vocabulary.START;
    System.arraycopy(symbols, 0, marked, 1, symbols.length);
    marked[marked.length - 1] = Vocabulary.END;
    return marked;
  }
}
