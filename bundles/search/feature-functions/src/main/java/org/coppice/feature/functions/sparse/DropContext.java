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
 * Word context for the source words that a rule drops: each with the word after it, and before it.
 */
@Component(property = Services.NAME + "=drop-context")
public final class DropContext implements FeatureFunction {
  private static final int NEXT = 0;
  private static final int PREVIOUS = 1;

  @Override
  public Features bind(Vocabulary vocabulary, TableSchema schema, Settings settings) {
    return new ContextTemplate(vocabulary, "drops {0} before {1}", "drops {0} after {1}") {
      @Override
      public void droppedWord(int[] sentence, int position, Accumulator values) {
        values.sparse(key(NEXT, sentence[position], wordAt(sentence, position + 1)), 1);
        values.sparse(key(PREVIOUS, sentence[position], wordAt(sentence, position - 1)), 1);
      }
    };
  }
}
