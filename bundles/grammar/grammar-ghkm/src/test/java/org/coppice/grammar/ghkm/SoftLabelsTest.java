package org.coppice.grammar.ghkm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.coppice.api.grammar.Rule;
import org.coppice.core.features.SoftSyntax;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SoftLabelsTest {
  @TempDir Path folder;

  /** The parser gives one construction three labellings, and another word order comes once. */
  private Sample sample() {
    return new Sample(folder)
        .add("u a", "(S (A a) v)", "0-1 1-0")
        .add("u a", "(S (A a) v)", "0-1 1-0")
        .add("u a", "(S (B a) v)", "0-1 1-0")
        .add("u a", "(NP (A a) v)", "0-1 1-0")
        .add("u a", "(S w (A a))", "0-0 1-1");
  }

  private static List<Rule> startingWith(String word, Sample sample, Sample.Table table) {
    return table.rules.stream().filter(rule -> rule.source()[0] == sample.words.id(word)).toList();
  }

  @Test
  void labellingsShareTheirCountsAndTheCommonestTakesAnyLabel() throws IOException {
    Sample sample = sample();
    Sample.Table table = sample.extract("soft-labels=true min-gapped-pairs=2");
    List<Rule> rules = startingWith("u", sample, table);
    int anyLabel = table.schema.scores().indexOf("any-label");

    assertThat(
            rules.stream()
                .collect(
                    Collectors.toMap(
                        rule -> sample.xrs(rule, table.schema.labels()),
                        rule -> rule.scores()[anyLabel])))
        .isEqualTo(Map.of("s(x0:a \"v\") -> \"u\" x0", 0f, "s(x0:@@any \"v\") -> \"u\" x0", 1f));
    double discount = table.schema.discounts().get(0);
    assertThat(discount).isStrictlyBetween(0.0, 1.0);
    for (Rule rule : rules) {
      assertThat(rule.counts()).isEqualTo(new Rule.Counts(4, 5, 4, 4));
      assertThat(table.probability(rule, "p(e|f)")).isCloseTo((4 - discount) / 5, within(1e-6));
      assertThat(table.probability(rule, "p(labels|words)")).isCloseTo(0.5, within(1e-6));
    }
  }

  @Test
  void aRuleWhoseLabellingsAreAllTooRareSurvivesWithOpenGaps() throws IOException {
    Sample sample = sample();
    Sample.Table table = sample.extract("soft-labels=true min-gapped-pairs=3");

    assertThat(startingWith("u", sample, table))
        .extracting(rule -> sample.xrs(rule, table.schema.labels()))
        .containsExactly("s(x0:@@any \"v\") -> \"u\" x0");
  }

  @Test
  void rootsAreScoredByTheirShareOfTheSentences() throws IOException {
    Sample.Table table = sample().extract("soft-labels=true");

    assertThat(
            table.rules.stream()
                .filter(rule -> Arrays.equals(rule.source(), SoftSyntax.sentenceSide()))
                .collect(
                    Collectors.toMap(
                        rule -> table.schema.labels().get(rule.gapLabels()[0]),
                        rule -> Math.round(100 * table.probability(rule, "p(tree)")))))
        .isEqualTo(Map.of("S", 80L, "NP", 20L));
  }
}
