package org.coppice.contracts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.coppice.api.corpus.AlignedCorpus;
import org.coppice.api.grammar.RuleTable;
import org.coppice.api.text.UnknownWords;
import org.junit.jupiter.api.Test;

/** What every {@link UnknownWords} service must do. */
public abstract class UnknownWordsContract extends ServiceContract<UnknownWords> {
  private static final List<String> UNKNOWN =
      List.of("жcatжdog", "жcats", "ЖCAT", "-", "12", "<unk>", "🙂", "x".repeat(300));
  private final AlignedCorpus corpus = ToyCorpus.of(100);
  private final RuleTable table = ToyCorpus.wordRules(corpus);

  @Test
  void leavesEveryWordThatARuleTranslates() throws IOException {
    UnknownWords.StandIns standIns = open(train(1));

    for (int i = 0; i < corpus.size(); i++) {
      List<String> sentence = corpus.text().vocabulary().words(corpus.pair(i).source());
      assertThat(standIns.rewrite(sentence)).isEqualTo(sentence);
    }
  }

  @Test
  void givesTokensForAnyWord() throws IOException {
    UnknownWords.StandIns standIns = open(train(1));

    for (int at = 0; at < UNKNOWN.size(); at++) {
      assertThat(standIns.of(UNKNOWN, at)).isNotEmpty().allMatch(token -> token.matches("\\S+"));
    }
    assertThreadSafe(UNKNOWN.size(), at -> standIns.of(UNKNOWN, at));
  }

  @Test
  void answersTheSameFromAMovedFolderAndForAnyNumberOfThreads() throws IOException {
    assertThat(open(moved(train(3))).rewrite(UNKNOWN)).isEqualTo(open(train(1)).rewrite(UNKNOWN));
  }

  private Path train(int threads) throws IOException {
    Path folder = emptyFolder();
    service().train(corpus, table, folder, settings(), work(threads));
    return folder;
  }

  private UnknownWords.StandIns open(Path folder) throws IOException {
    return service().open(folder, corpus.text().vocabulary(), table, settings());
  }
}
