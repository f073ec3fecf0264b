package org.coppice.feature.functions.sparse;

import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.grammar.TableSchema;
import org.coppice.api.model.Accumulator;
import org.coppice.api.model.FeatureFunction;
import org.coppice.api.model.Features;
import org.coppice.api.text.Vocabulary;
import org.osgi.service.component.annotations.Component;

/**
 * The features of Xiao et al. (2011), section 6: a source word, a target word linked to it, and the
 * source word after it or before it. That neighbour may lie outside the rule.
 */
@Component(property = Services.NAME + "=word-context")
public final class WordContext implements FeatureFunction {
  private static final int NEXT = 0;
  private static final int PREVIOUS = 1;

  @Override
  public Features bind(Vocabulary vocabulary, TableSchema schema, Settings settings) {
    return new ContextTemplate(vocabulary, "{0} -> {1} before {2}", "{0} -> {1} after {2}") {
      @Override
      public void link(int[] sentence, int position, int target, Accumulator values) {
        int source = sentence[position];
        values.sparse(key(NEXT, source, target, wordAt(sentence, position + 1)), 1);
        values.sparse(key(PREVIOUS, source, target, wordAt(sentence, position - 1)), 1);
      }
    };
  }
}
