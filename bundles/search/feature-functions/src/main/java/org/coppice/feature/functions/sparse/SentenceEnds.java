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
 * A target word with the words at both ends of the source sentence. Many languages mark the
 * subject, tense, negation and questions there, far from the words that show them in a translation.
 */
@Component(property = Services.NAME + "=sentence-ends")
public final class SentenceEnds implements FeatureFunction {
  private static final int FIRST = 0;
  private static final int FIRST_TWO = 1;
  private static final int FROM_END = 2;
  private static final int LAST_TWO = 3;

  /** The last token is left out: it is nearly always a full stop. */
  private static final int NEAREST = 2;

  private static final int FURTHEST = 4;

  @Override
  public Features bind(Vocabulary vocabulary, TableSchema schema, Settings settings) {
    return new ContextTemplate(
        vocabulary,
        "{0} if the sentence starts with {1}",
        "{0} if the sentence starts with {1} {2}",
        "{0} if token #2 from the end is {1}",
        "{0} if {1} {2} precede the last token") {
      @Override
      public void targetWord(int[] sentence, int position, int target, Accumulator values) {
        int end = sentence.length;
        values.sparse(key(FIRST, target, sentence[0]), ONE_OF_MANY);
        values.sparse(key(FIRST_TWO, target, sentence[0], wordAt(sentence, 1)), ONE_OF_MANY);
        for (int back = NEAREST; back <= FURTHEST; back++) {
          values.sparse(key(FROM_END, target, wordAt(sentence, end - back), back), ONE_OF_MANY);
        }
        values.sparse(
            key(LAST_TWO, target, wordAt(sentence, end - 3), wordAt(sentence, end - 2)),
            ONE_OF_MANY);
      }
    };
  }
}
