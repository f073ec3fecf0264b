package org.coppice.feature.functions.sparse;

import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.grammar.Rule;
import org.coppice.api.grammar.TableSchema;
import org.coppice.api.model.Accumulator;
import org.coppice.api.model.FeatureFunction;
import org.coppice.api.model.Features;
import org.coppice.api.text.Vocabulary;
import org.osgi.service.component.annotations.Component;

/** A feature for each two neighbours in a rule's target side (Simianer, Riezler and Dyer 2012). */
@Component(property = Services.NAME + "=target-bigrams")
public final class TargetBigrams implements FeatureFunction {
  private static final int WORDS = 0;
  private static final int AFTER_GAP = 1;
  private static final int BEFORE_GAP = 2;

  @Override
  public Features bind(Vocabulary vocabulary, TableSchema schema, Settings settings) {
    return new WordTemplate(vocabulary, "{0} {1}", "{0} after a gap", "{0} before a gap") {
      @Override
      public void rule(Rule rule, Accumulator values) {
        int[] target = rule.target();
        for (int i = 1; i < target.length && rule.kind() != Rule.Kind.GLUE; i++) {
          int left = target[i - 1];
          int right = target[i];
          if (!Rule.isGap(left)) {
            values.sparse(Rule.isGap(right) ? key(BEFORE_GAP, left) : key(WORDS, left, right), 1);
          } else if (!Rule.isGap(right)) {
            values.sparse(key(AFTER_GAP, right), 1);
          }
        }
      }
    };
  }
}
