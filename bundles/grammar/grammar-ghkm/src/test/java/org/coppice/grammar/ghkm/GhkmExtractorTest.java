package org.coppice.grammar.ghkm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coppice.api.UsageException;
import org.coppice.api.grammar.Rule;
import org.coppice.api.text.Vocabulary;
import org.coppice.test.NeedsSharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GhkmExtractorTest {
  private static final String PINNED = "unaligned runs left at their highest attachment";

  @TempDir Path folder;

  private Sample corpus() throws IOException {
    return new Sample(folder).read("corpus.de", "corpus.en.ptb", "corpus.align");
  }

  private static List<String> fully(Sample.Table table) {
    return table.rules.stream()
        .map(rule -> rule.fingerprint() + Arrays.toString(rule.scores()) + rule.counts())
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "none|NP|np(x0:dt x1:jj x2:nn x3:pp)",
        "left|NP|np(@np(@np(x0:dt x1:jj) x2:nn) x3:pp)",
        "right|NP|np(x0:dt @np(x1:jj @np(x2:nn x3:pp)))",
        "head|NP|np(x0:dt @np(x1:jj @np(x2:nn x3:pp)))",
        "head|WHNP|whnp(@whnp(@whnp(x0:dt x1:jj) x2:nn) x3:pp)",
        "head|ADVP|advp(x0:dt @advp(@advp(x1:jj x2:nn) x3:pp))"
      })
  void binarisationNestsAroundTheHead(String binarize, String label, String treeSide)
      throws IOException {
    // No two neighbours stay together, so one minimal rule holds the whole phrase.
    Sample sample =
        new Sample(folder)
            .add("a b c d", "(" + label + " (DT e) (JJ f) (NN g) (PP h))", "0-2 1-0 2-3 3-1");
    assertThat(sample.byXrs(sample.extract("binarize=" + binarize)))
        .containsKey(treeSide + " -> x2 x0 x3 x1");
  }

  @Test
  void aLongRunOfUnalignedWordsFallsBackToItsHighestAttachment() throws IOException {
    Sample sample =
        new Sample(folder).add("a " + "u ".repeat(60) + "b v", "(S (A a) (B b))", "0-0 61-1");
    Sample.Table table = sample.extract("unaligned=all");
    assertThat(table.rules).hasSize(5);
    assertThat(table.counts).containsEntry(PINNED, 1L);
  }

  @Test
  void aHugeFlatPhraseIsHeldToTheLimitOnRules() throws IOException {
    int length = 1200;
    String links =
        IntStream.range(0, length).mapToObj(i -> 2 * i + "-" + i).collect(Collectors.joining(" "));
    Sample sample =
        new Sample(folder).add("a u ".repeat(length), "(S" + " (A a)".repeat(length) + ")", links);
    Sample.Table flat = sample.extract("unaligned=all compose=all rules-per-node=50");
    assertThat(flat.rules).hasSize(51);
    assertThat(flat.counts).containsEntry(PINNED, (long) length);
    Sample.Table deep = sample.extract("unaligned=all compose=2 binarize=left em-rounds=1");
    assertThat(deep.likelihoods.get(0)).isFinite().isLessThan(Math.log(Double.MIN_VALUE));
  }

  @Test
  void pairsWithoutLinksAreOneRuleAndThoseWithoutTreesAreSkipped() throws IOException {
    Sample sample = new Sample(folder).add("x", "", "");
    assertThatThrownBy(() -> sample.extract(""))
        .hasMessageContaining("no sentence pair has a tree");
    Sample.Table table = sample.add("x y", "(S (A a))", "").extract("unaligned=all");
    assertThat(sample.byXrs(table)).containsOnlyKeys("s(a(\"a\")) -> \"x\" \"y\"");
    assertThat(table.counts).containsEntry("pairs skipped for having no tree", 1L);
  }

  @NeedsSharedData
  @ParameterizedTest
  @CsvSource({"root, p(rule|root)", "tree-side, p(rule|tree)"})
  void emNeverLowersTheLikelihoodAndKeepsDistributions(String estimator, String score)
      throws IOException {
    Sample.Table table =
        corpus()
            .extract(
                "compose=1 rules-per-node=30 unaligned=all em-rounds=8 estimator=" + estimator);
    assertThat(table.likelihoods).hasSize(8).isSorted().doesNotHaveDuplicates();

    Map<Long, Double> sums =
        table.rules.stream()
            .collect(
                Collectors.groupingBy(
                    rule ->
                        estimator.equals("root") ? (long) rule.label() : Estimator.treeSide(rule),
                    Collectors.summingDouble(rule -> table.probability(rule, score))));
    assertThat(sums.values()).allMatch(sum -> Math.abs(sum - 1) < 1e-4);
  }

  @Test
  void emGivesAnUnalignedWordToTheRuleThatOtherPairsSupport() throws IOException {
    Sample sample =
        new Sample(folder)
            .add("a u b", "(S (A a) (B b))", "0-0 2-1")
            .add("a u", "(A a)", "0-0")
            .add("b", "(B b)", "0-0");
    Sample.Table table = sample.extract("unaligned=all em-rounds=30");
    Rule rule = Objects.requireNonNull(sample.byXrs(table).get("a(\"a\") -> \"a\" \"u\""));
    assertThat(table.probability(rule, "p(rule|root)")).isCloseTo(1, within(1e-4));
  }

  @NeedsSharedData
  @Test
  void threadsChangeNothing() throws IOException {
    String settings = "binarize=head compose=2 unaligned=all em-rounds=2";
    Sample.Table one = corpus().extract(settings, 1);
    Sample.Table three = corpus().extract(settings, 3);
    assertThat(fully(three)).isEqualTo(fully(one));
    assertThat(three.likelihoods).isEqualTo(one.likelihoods);
  }

  @Test
  void aRulesTreeIsScoredByThePcfg() throws IOException {
    Sample sample =
        new Sample(folder)
            .add("a b", "(S (A a) (B b))", "0-0 1-1")
            .add("c b", "(S (A c) (B b))", "0-0 1-1")
            .add("a", "(S (A a))", "0-0");
    Sample.Table table = sample.extract("compose=all");
    Rule rule = Objects.requireNonNull(sample.byXrs(table).get("s(a(\"c\") x0:b) -> \"c\" x0"));
    assertThat(table.probability(rule, "p(tree)")).isCloseTo(2 / 3.0 * 1 / 3.0, within(1e-6));
  }

  @NeedsSharedData
  @Test
  void scopeAndRarityPruneRulesButLeaveTheOthersScores() throws IOException {
    Sample sample = corpus();
    Map<String, Rule> all = sample.byXrs(sample.extract(""));
    Map<String, Rule> kept = sample.byXrs(sample.extract("max-scope=3 min-unlexicalized-pairs=2"));
    assertThat(all).containsKey("s(x0:np x1:vp x2:.) -> x0 x1 x2");
    assertThat(kept)
        .doesNotContainKey("s(x0:np x1:vp x2:.) -> x0 x1 x2")
        .containsKey("np(x0:dt x1:nn) -> x0 x1");
    kept.forEach(
        (xrs, rule) -> {
          assertThat(rule.counts().pairs() > 1 || rule.arity() < rule.source().length).isTrue();
          assertThat(rule.scores()[4]).isEqualTo(Objects.requireNonNull(all.get(xrs)).scores()[4]);
        });
  }

  @Test
  void rulesThatDifferOnlyInsideMergeUnderTheirCommonestTree() throws IOException {
    Sample sample =
        new Sample(folder)
            .add("x", "(S (A a) (B b))", "0-0 0-1")
            .add("x", "(S (C a) (B b))", "0-0 0-1")
            .add("x", "(S (C a) (B b))", "0-0 0-1");
    Sample.Table table = sample.extract("merge-trees=true");
    assertThat(sample.byXrs(table)).containsOnlyKeys("s(c(\"a\") b(\"b\")) -> \"x\"");
    assertThat(table.rules.get(0).counts()).isEqualTo(new Rule.Counts(3, 3, 3, 3));
  }

  @NeedsSharedData
  @Test
  void unknownWordsGetTheTagsOfRareWords() throws IOException {
    Sample.Table table = corpus().extract("unknown-labels=2");
    assertThat(table.rules)
        .filteredOn(rule -> rule.source()[0] == Vocabulary.NONE)
        .extracting(rule -> table.schema.labels().get(rule.label()))
        .containsExactly("NN", "JJ");
    assertThat(table.rules).extracting(Rule::source).isSortedAccordingTo(Arrays::compare);
  }

  @Test
  void aBadSizeIsAWrongCall() {
    assertThatThrownBy(() -> new Sample(folder).add("x", "(S (A a))", "0-0").extract("compose=-1"))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("none, all or a size");
  }
}
