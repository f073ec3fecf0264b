package org.coppice.feature.functions;

import java.util.List;
import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.grammar.Rule;
import org.coppice.api.grammar.TableSchema;
import org.coppice.api.model.Accumulator;
import org.coppice.api.model.FeatureFunction;
import org.coppice.api.model.Features;
import org.coppice.api.text.Vocabulary;
import org.coppice.core.model.Glue;
import org.osgi.service.component.annotations.Component;

/**
 * Counts target words, translation rules and glued phrases (Chiang 2007, section 4.1), and the
 * words that are passed through untranslated.
 */
@Component(property = Services.NAME + "=penalties")
public final class Penalties implements FeatureFunction {
  private static final int WORDS = 0;
  private static final int RULES = 1;
  private static final int GLUE = 2;
  private static final int UNKNOWN = 3;

  @Override
  public Features bind(Vocabulary vocabulary, TableSchema schema, Settings settings) {
    return new Counts();
  }

  private static final class Counts implements Features {
    @Override
    public List<String> denseNames() {
      return List.of("words", "rules", "glue", "unknown");
    }

    @Override
    public double initialWeight(int index) {
      return switch (index) {
        case WORDS -> 1;
        case UNKNOWN -> -3;
        default -> 0;
      };
    }

    @Override
    public void rule(Rule rule, Accumulator values) {
      if (rule.kind() == Rule.Kind.GLUE) {
        if (rule.equals(Glue.APPEND)) {
          values.dense(GLUE, 1);
        }
        return;
      }
      values.dense(WORDS, rule.target().length - rule.arity());
      values.dense(RULES, 1);
      if (rule.kind() == Rule.Kind.PASS_THROUGH) {
        values.dense(UNKNOWN, 1);
      }
    }
  }
}
