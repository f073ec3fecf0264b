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
 * Words and links without any context, to be learned and then discarded. A forest differs from a
 * real search: each rival stands among right words, so some words win there far more or less often
 * than they should. These features have large values, learn that first, and keep it out of the
 * others.
 */
@Component(property = Services.NAME + "=word-bias")
public final class WordBias implements FeatureFunction {
  private static final int LINK = 0;
  private static final int WORD = 1;
  private static final int ANY_WORD = 2;
  private static final int DROPPED = 3;

  @Override
  public Features bind(Vocabulary vocabulary, TableSchema schema, Settings settings) {
    return new ContextTemplate(vocabulary, "{0} -> {1}", "writes {0}", "any word", "drops {0}") {
      @Override
      public void link(int[] sentence, int position, int target, Accumulator values) {
        values.sparse(key(LINK, sentence[position], target), 2);
      }

      @Override
      public void targetWord(int[] sentence, int position, int target, Accumulator values) {
        values.sparse(key(WORD, target), 4);
        values.sparse(key(ANY_WORD, 0), 1);
      }

      @Override
      public void droppedWord(int[] sentence, int position, Accumulator values) {
        values.sparse(key(DROPPED, sentence[position]), 2);
      }
    };
  }
}
