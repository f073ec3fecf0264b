package org.coppice.contracts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.coppice.api.corpus.AlignedCorpus;
import org.coppice.api.corpus.AlignedPair;
import org.coppice.api.grammar.GrammarExtractor;
import org.coppice.api.grammar.Rule;
import org.coppice.api.syntax.Tree;
import org.junit.jupiter.api.Test;

/** What every {@link GrammarExtractor} must do. One that needs trees gets flat ones. */
public abstract class GrammarExtractorContract extends ServiceContract<GrammarExtractor> {
  private final AlignedCorpus corpus = ToyCorpus.of(60);

  @Test
  void writesWellFormedRules() throws IOException {
    RuleList table = extract(1);
    assertThat(table.all()).isNotEmpty().doesNotHaveDuplicates();
    for (Rule rule : table.all()) {
      assertThat(IntStream.of(rule.source()).filter(Rule::isGap))
          .as("the source gaps of %s", rule)
          .isEqualTo(Collections.nCopies(rule.arity(), Rule.GAP));
      assertThat(IntStream.of(rule.target()).filter(Rule::isGap).map(Rule::gapIndex).sorted())
          .as("the target gaps of %s", rule)
          .isEqualTo(IntStream.range(0, rule.arity()).boxed().toList());
      assertThat(rule.label()).isBetween(0, table.schema().labels().size() - 1);
      assertThat(rule.scores()).hasSameSizeAs(table.schema().scores());
      for (float score : rule.scores()) {
        assertThat(score).as("a score of %s", rule).isFinite();
      }
    }
  }

  @Test
  void learnsTheWordOfAOneWordPair() throws IOException {
    AlignedPair pair =
        IntStream.range(0, corpus.size())
            .mapToObj(corpus::pair)
            .filter(each -> each.source().length == 1)
            .findFirst()
            .orElseThrow();
    assertThat(extract(1).cursor().rules(pair.source(), 1, Integer.MAX_VALUE))
        .anyMatch(rule -> Arrays.equals(rule.target(), pair.target()));
  }

  @Test
  void writesTheSameTableForAnyNumberOfThreads() throws IOException {
    assertThat(RuleList.details(extract(3).all())).isEqualTo(RuleList.details(extract(1).all()));
  }

  private RuleList extract(int threads) throws IOException {
    List<Tree> trees = new ArrayList<>();
    for (int i = 0; i < corpus.size(); i++) {
      Tree.Builder tree = new Tree.Builder().open("S");
      for (String word : corpus.text().vocabulary().words(corpus.pair(i).target())) {
        tree.open("W").word(word).close();
      }
      trees.add(tree.close().build());
    }
    RuleList table = new RuleList();
    service().extract(corpus, trees, table, settings(), work(threads));
    return table;
  }
}
