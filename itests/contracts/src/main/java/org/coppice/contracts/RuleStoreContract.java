package org.coppice.contracts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.coppice.api.CoppiceException;
import org.coppice.api.corpus.AlignedCorpus;
import org.coppice.api.grammar.Rule;
import org.coppice.api.grammar.RuleStore;
import org.coppice.api.grammar.RuleTable;
import org.junit.jupiter.api.Test;

/** What every {@link RuleStore} must do. */
public abstract class RuleStoreContract extends ServiceContract<RuleStore> {
  private final AlignedCorpus corpus = ToyCorpus.of(40);
  private final RuleList rules = ToyCorpus.wordRules(corpus);

  @Test
  void givesBackAllThatWasWritten() throws IOException {
    try (RuleTable table = service().open(moved(write(true)), settings())) {
      RuleList copy = new RuleList();
      table.copyTo(copy);
      assertThat(table.schema()).isEqualTo(rules.schema());
      assertThat(RuleList.details(copy.all()))
          .containsExactlyInAnyOrderElementsOf(RuleList.details(rules.all()));
    }
  }

  @Test
  void answersEveryLookUpAsAPlainListDoes() throws IOException {
    int symbols = corpus.text().vocabulary().size() + 2;
    try (RuleTable table = service().open(write(true), settings())) {
      IntFunction<int[]> side = i -> new int[] {i / symbols - 1, i % symbols - 1};
      RuleTable.Cursor cursor = table.cursor();
      for (int i = 0; i < symbols * symbols; i++) {
        assertThat(answers(cursor, side.apply(i)))
            .isEqualTo(answers(rules.cursor(), side.apply(i)));
      }
      assertThreadSafe(symbols * symbols / 4, i -> answers(table.cursor(), side.apply(i)));
      assertThat(rules.all()).allMatch(rule -> rule.equals(cursor.find(rule)));
    }
  }

  @Test
  void namesAllTheFollowersOfAPrefixOrNone() throws IOException {
    int symbols = corpus.text().vocabulary().size();
    try (RuleTable table = service().open(write(true), settings())) {
      RuleTable.Cursor cursor = table.cursor();
      for (int symbol = Rule.GAP; symbol < symbols; symbol++) {
        int first = symbol;
        int[] followers = cursor.followers(new int[] {first}, 1, 100);
        if (followers != null) {
          assertThat(followers)
              .isEqualTo(
                  IntStream.range(Rule.GAP, symbols)
                      .filter(next -> rules.cursor().hasPrefix(new int[] {first, next}, 2))
                      .toArray());
        }
      }
    }
  }

  @Test
  void leavesNoTableWithoutACommit() throws IOException {
    Path folder = write(false);
    assertThatThrownBy(() -> service().open(folder, settings()).close())
        .isInstanceOfAny(CoppiceException.class, IOException.class);
  }

  private static List<?> answers(RuleTable.Cursor cursor, int[] side) {
    return List.of(
        cursor.hasPrefix(side, 1),
        RuleList.details(cursor.rules(side, 1, 1)),
        RuleList.details(cursor.rules(side, 1, 10)),
        cursor.hasPrefix(side, 2),
        RuleList.details(cursor.rules(side, 2, 10)));
  }

  private Path write(boolean commit) throws IOException {
    Path folder = emptyFolder();
    try (RuleStore.Writer writer = service().create(folder, settings(), work(1))) {
      rules.copyTo(writer);
      if (commit) {
        writer.commit();
      }
    }
    return folder;
  }
}
