package org.coppice.feature.functions;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.coppice.api.Settings;
import org.coppice.api.corpus.Links;
import org.coppice.api.grammar.Rule;
import org.coppice.api.grammar.TableSchema;
import org.coppice.api.model.FeatureSpace;
import org.coppice.api.model.Features;
import org.coppice.core.model.FeatureSet;
import org.coppice.core.model.WeightVector;
import org.coppice.core.text.WordList;
import org.junit.jupiter.api.Test;

class RuleShapeTest {
  @Test
  void describesARareRuleThatSwapsItsGaps() {
    int[] source = {Rule.GAP, 3, 4, Rule.GAP};
    int[] target = {Rule.gap(1), 5, 6, 7, 8, Rule.gap(0)};
    Rule rule =
        Rule.unscored(
                Rule.Kind.EXTRACTED, source, target, Links.of(Links.pack(1, 1), Links.pack(1, 2)))
            .withScores(new float[0], new Rule.Counts(0.3f, 1, 1, 4));
    Features features =
        new RuleShape()
            .bind(new WordList(), new TableSchema(List.of(), List.of("X")), Settings.NONE);
    FeatureSpace space =
        new FeatureSet(List.of(), List.of(new FeatureSet.Named("rule-shape", features)));
    Map<String, Double> values = new HashMap<>();
    for (int i = 0; i < space.denseNames().size(); i++) {
      double[] unit = new double[space.denseNames().size()];
      unit[i] = 1;
      values.put(
          space.denseNames().get(i), space.evaluator().scoreRule(rule, WeightVector.of(unit)));
    }
    assertThat(values)
        .isEqualTo(
            Map.of(
                "rarity",
                0.0,
                "rarity-with-gaps",
                0.25,
                "has-gaps",
                1.0,
                "swapped-gaps",
                1.0,
                "unlinked-source",
                1.0,
                "unlinked-target",
                2.0));
  }
}
