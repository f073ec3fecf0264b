package org.coppice.feature.functions.sparse;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.coppice.api.Settings;
import org.coppice.api.corpus.Links;
import org.coppice.api.grammar.Rule;
import org.coppice.api.grammar.TableSchema;
import org.coppice.api.model.Accumulator;
import org.coppice.api.model.Features;
import org.coppice.core.model.Glue;
import org.coppice.core.text.WordList;
import org.junit.jupiter.api.Test;

class LabelsTest {
  private final WordList words = new WordList();
  private final Features labels =
      new Labels()
          .bind(words, new TableSchema(List.of(), List.of("NP", "NN", "PP")), Settings.NONE);

  private List<String> features(Rule rule) {
    List<String> names = new ArrayList<>();
    labels.rule(
        rule,
        new Accumulator() {
          @Override
          public void dense(int index, double value) {
            names.add("dense " + index);
          }

          @Override
          public void sparse(long key, double value) {
            names.add(labels.describe(key));
          }
        });
    return names;
  }

  @Test
  void aRuleFiresItsLabelsTheirOrderAndItsEdgeWords() {
    int[] source = {Rule.GAP, words.add("de"), Rule.GAP};
    int[] target = {words.add("the"), Rule.gap(1), Rule.gap(0)};
    Rule rule =
        new Rule(
            Rule.Kind.EXTRACTED,
            0,
            source,
            target,
            new int[] {2, 1},
            Links.NONE,
            new float[0],
            Rule.Counts.NONE,
            new int[0]);
    assertThat(features(rule))
        .containsExactly(
            "a rule for NP",
            "NP over NN",
            "NP over PP",
            "NP -> NN PP swapped",
            "NP starts with the");
  }

  @Test
  void glueHasNoLabel() {
    assertThat(features(Glue.APPEND)).isEmpty();
  }
}
