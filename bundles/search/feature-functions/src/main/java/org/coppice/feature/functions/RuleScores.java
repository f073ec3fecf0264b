package org.coppice.feature.functions;

import java.util.List;
import java.util.Set;
import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.grammar.Rule;
import org.coppice.api.grammar.TableSchema;
import org.coppice.api.model.Accumulator;
import org.coppice.api.model.FeatureFunction;
import org.coppice.api.model.Features;
import org.coppice.api.text.Vocabulary;
import org.osgi.service.component.annotations.Component;

/** Makes each score that the rule table stores a dense feature of the same name. */
@Component(property = Services.NAME + "=rule-scores")
public final class RuleScores implements FeatureFunction {
  private static final double PROBABILITY_WEIGHT = 0.2;
  private static final Set<String> PROBABILITIES =
      Set.of(
          TableSchema.TARGET_GIVEN_SOURCE,
          TableSchema.SOURCE_GIVEN_TARGET,
          TableSchema.LEXICAL_TARGET_GIVEN_SOURCE,
          TableSchema.LEXICAL_SOURCE_GIVEN_TARGET);

  @Override
  public Features bind(Vocabulary vocabulary, TableSchema schema, Settings settings) {
    return new Columns(schema.scores());
  }

  private record Columns(@Override List<String> denseNames) implements Features {
    /** Log probabilities start at Moses's default. Of other scores, not even the sign is known. */
    @Override
    public double initialWeight(int index) {
      String name = denseNames.get(index);
      return PROBABILITIES.contains(name) || name.startsWith("p(") ? PROBABILITY_WEIGHT : 0;
    }

    @Override
    public void rule(Rule rule, Accumulator values) {
      float[] scores = rule.scores();
      for (int i = 0; i < scores.length; i++) {
        values.dense(i, scores[i]);
      }
    }
  }
}
