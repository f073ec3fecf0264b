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
 * A target word with each source word that stands two to five places to one side of its link, in
 * any order (after Mauser, Hasan and Ney 2009).
 */
@Component(property = Services.NAME + "=wide-context")
public final class WideContext implements FeatureFunction {
  private static final int LEFT = 0;
  private static final int RIGHT = 1;
  private static final int NEAREST = 2;
  private static final int FURTHEST = 5;

  @Override
  public Features bind(Vocabulary vocabulary, TableSchema schema, Settings settings) {
    return new ContextTemplate(vocabulary, "{0} some way after {1}", "{0} some way before {1}") {
      @Override
      public void targetWord(int[] sentence, int position, int target, Accumulator values) {
        for (int distance = NEAREST; distance <= FURTHEST; distance++) {
          if (position >= distance) {
            values.sparse(key(LEFT, target, sentence[position - distance]), ONE_OF_MANY);
          }
          if (position + distance < sentence.length) {
            values.sparse(key(RIGHT, target, sentence[position + distance]), ONE_OF_MANY);
          }
        }
      }
    };
  }
}
