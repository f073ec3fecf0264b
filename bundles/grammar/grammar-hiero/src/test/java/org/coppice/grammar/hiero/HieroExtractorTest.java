package org.coppice.grammar.hiero;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.coppice.grammar.hiero.Extractions.HIERO;
import static org.coppice.grammar.hiero.Extractions.corpus;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.coppice.api.Progress;
import org.coppice.api.Settings;
import org.coppice.api.Work;
import org.coppice.api.corpus.AlignedCorpus;
import org.coppice.api.grammar.Rule;
import org.coppice.api.grammar.RuleSink;
import org.coppice.api.grammar.TableSchema;
import org.coppice.core.grammar.Bispans;
import org.coppice.core.grammar.MinimalTree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HieroExtractorTest {
  private static final Settings PLAIN = HIERO.published();
  private static final Settings ADDED = PLAIN.with("added-rules", true);

  @TempDir Path scratch;

  @Test
  void tightPhrasesLeaveOutUnlinkedEdges() throws IOException {
    AlignedCorpus corpus = corpus("a b | x y | 0-0");
    assertThat(shown(corpus, PLAIN)).containsExactly("a > x");
    assertThat(shown(corpus, PLAIN.with("tight", false)))
        .containsExactlyInAnyOrder("a > x", "a > x y", "a b > x", "a b > x y");
  }

  @Test
  void aTightGapLeavesUnlinkedWordsInTheRule() throws IOException {
    AlignedCorpus corpus = corpus("a u b | x y | 0-0 2-1");
    Settings loose = PLAIN.with("tight", false);
    assertThat(shown(corpus, loose)).contains("a X > x X1", "a u X > x X1");
    assertThat(shown(corpus, loose.with("tight-gaps", true)))
        .contains("a u > x", "a u X > x X1")
        .doesNotContain("a X > x X1");
    assertThat(shown(corpus, loose.with("min-gap", 2)))
        .contains("a X > x X1")
        .doesNotContain("a u X > x X1");
  }

  @Test
  void addedRulesCompleteEveryMinimalTreeAndChangeNoOtherScore() throws IOException {
    AlignedCorpus corpus = Extractions.random(60);
    Map<Rule, Rule> table = extract(corpus, ADDED.with("min-composed-pairs", 2)).byRule();
    for (int i = 0; i < corpus.size(); i++) {
      Bispans bispans = new Bispans(corpus.pair(i));
      for (MinimalTree node : MinimalTree.of(bispans).nodes()) {
        assertThat(table).containsKey(bispans.rule(Rule.Kind.ADDED, node.span(), node.gaps()));
      }
    }
    Map<Rule, Rule> plain = extract(corpus, PLAIN).byRule();
    for (Rule rule : table.keySet()) {
      assertThat(plain.containsKey(rule)).isEqualTo(rule.kind() == Rule.Kind.EXTRACTED);
      assertThat(rule.scores()).isEqualTo(plain.getOrDefault(rule, rule).scores());
    }
  }

  @Test
  void composedRulesSeenOnceCanBeDropped() throws IOException {
    AlignedCorpus corpus = corpus("a b | x y | 0-0 1-1", "a c | x z | 0-0 1-1");
    assertThat(shown(corpus, PLAIN.with("min-composed-pairs", 2)))
        .containsExactlyInAnyOrder("a > x", "b > y", "c > z", "a X > x X1");
    assertThat(shown(corpus, PLAIN.with("min-composed-pairs", 2).with("pruned-gaps", 1)))
        .contains("a b > x y")
        .doesNotContain("X b > X1 y");
  }

  @Test
  void pairsWithManyWordsInAddedRulesCanBeDropped() throws IOException {
    String tangled = "p q r s t u | v w | 0-0 1-1 2-0 3-1 4-0 5-1";
    Settings filter = ADDED.with("max-added-share", 0.1);
    assertThat(shown(corpus("a | x | 0-0", tangled), ADDED)).contains("p q r s t u > v w");
    assertThat(shown(corpus("a | x | 0-0", tangled), filter)).containsExactly("a > x");
    assertThatThrownBy(() -> shown(corpus(tangled), filter))
        .hasMessageContaining("max-added-share");
  }

  @Test
  void aPairWithoutLinksIsOneAddedRule() throws IOException {
    assertThat(shown(corpus("a b | x | "), PLAIN)).isEmpty();
    assertThat(shown(corpus("a b | x | "), ADDED)).containsExactly("a b > x");
  }

  @Test
  void threadsChangeNothingAndSidesAscend() throws IOException {
    AlignedCorpus corpus = Extractions.random(600);
    Settings loose = Settings.NONE.with("tight-gaps", false);
    List<Rule> one = Extractions.extract(corpus, loose, 1, scratch).rules();
    List<Rule> three = Extractions.extract(corpus, loose, 3, scratch).rules();
    assertThat(three.size()).isEqualTo(one.size()).isGreaterThan(50_000);
    assertThat(IntStream.range(0, one.size()).filter(i -> !same(one.get(i), three.get(i))))
        .isEmpty();
    assertThat(one).isSortedAccordingTo((a, b) -> Arrays.compare(a.source(), b.source()));
    assertThat(scratch).isEmptyDirectory();
  }

  @Test
  void aFailingSinkStopsEveryThread() {
    RuleSink full =
        new RuleSink() {
          @Override
          public void begin(TableSchema schema) {}

          @Override
          public void accept(List<Rule> rules) throws IOException {
            throw new IOException("No space left on device");
          }
        };
    Work work = new Work(3, 1, scratch, Progress.SILENT);
    assertThatThrownBy(
            () -> HIERO.extract(Extractions.random(600), full, PLAIN.with("tight", false), work))
        .isInstanceOf(IOException.class);
    assertThat(scratch).isEmptyDirectory();
  }

  /** Three rules are seen once and one twice: n(1) = 3 and n(2) = 1. */
  @Test
  void smoothingFollowsFostersFormulas() throws IOException {
    AlignedCorpus corpus =
        corpus("a | x | 0-0", "a | x | 0-0", "a | y | 0-0", "b | y | 0-0", "c | z | 0-0");
    double goodTuring = 2 * 1 / 3.0;
    assertThat(probability(corpus, "good-turing", "a > y")).isCloseTo(goodTuring / 3, within(1e-6));
    double discount = 3 / (3 + 2 * 1.0);
    assertThat(probability(corpus, "kneser-ney", "a > y"))
        .isCloseTo((1 - discount) / 3 + discount * 2 / 3 * 2 / 4, within(1e-6));
  }

  private double probability(AlignedCorpus corpus, String smoothing, String shown)
      throws IOException {
    return extract(corpus, PLAIN.with("smoothing", smoothing)).rules().stream()
        .filter(rule -> Extractions.show(rule, corpus.text().vocabulary()).equals(shown))
        .mapToDouble(rule -> Math.exp(rule.scores()[2]))
        .sum();
  }

  private static boolean same(Rule a, Rule b) {
    return a.equals(b)
        && a.links().equals(b.links())
        && a.counts().equals(b.counts())
        && Arrays.equals(a.scores(), b.scores());
  }

  private Extractions.Table extract(AlignedCorpus corpus, Settings settings) throws IOException {
    return Extractions.extract(corpus, settings, 1, scratch);
  }

  private List<String> shown(AlignedCorpus corpus, Settings settings) throws IOException {
    return extract(corpus, settings).rules().stream()
        .map(rule -> Extractions.show(rule, corpus.text().vocabulary()))
        .toList();
  }
}
