package org.coppice.feature.functions.sparse;

import java.io.IOException;
import java.nio.file.Path;
import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.Work;
import org.coppice.api.corpus.Bitext;
import org.coppice.api.grammar.TableSchema;
import org.coppice.api.learn.CorpusTemplate;
import org.coppice.api.model.Accumulator;
import org.coppice.api.model.FeatureFunction;
import org.coppice.api.model.Features;
import org.coppice.api.text.Vocabulary;
import org.osgi.service.component.annotations.Component;

/**
 * The induced classes of the source words up to two places away, for links, target words and
 * dropped words. What is learned beside one noun then holds beside others.
 */
@Component(property = Services.NAME + "=class-context", service = FeatureFunction.class)
public final class ClassContext implements CorpusTemplate {
  private static final int LINK_NEXT = 0;
  private static final int LINK_PREVIOUS = 1;
  private static final int LINK_SECOND_NEXT = 2;
  private static final int LINK_SECOND_PREVIOUS = 3;
  private static final int WORD_AT = 4;
  private static final int WORD_BETWEEN = 5;
  private static final int WORD_BEFORE_TWO = 6;
  private static final int WORD_AFTER_TWO = 7;
  private static final int DROPPED = 8;

  private static final String[] PATTERNS = {
    "{0} -> {1} before a word like {2}",
    "{0} -> {1} after a word like {2}",
    "{0} -> {1} two before a word like {2}",
    "{0} -> {1} two after a word like {2}",
    "{0} with a word like {1} at #2",
    "{0} between words like {1} and {2}",
    "{0} before words like {1} {2}",
    "{0} after words like {1} {2}",
    "drops {0} with a word like {1} at #2"
  };

  @Override
  public void study(Bitext corpus, Path folder, Settings settings, Work work) throws IOException {
    WordClasses.induce(corpus.source(), corpus.vocabulary(), folder, work.progress());
  }

  @Override
  public Features bind(Vocabulary vocabulary, TableSchema schema, Settings settings) {
    WordClasses classes = WordClasses.read("class-context", settings);
    return new NearTemplate(vocabulary, PATTERNS) {
      @Override
      public void link(int[] sentence, int position, int target, Accumulator values) {
        int source = sentence[position];
        values.sparse(key(LINK_NEXT, source, target, at(sentence, position + 1)), 1);
        values.sparse(key(LINK_PREVIOUS, source, target, at(sentence, position - 1)), 1);
        values.sparse(key(LINK_SECOND_NEXT, source, target, at(sentence, position + 2)), 1);
        values.sparse(key(LINK_SECOND_PREVIOUS, source, target, at(sentence, position - 2)), 1);
      }

      @Override
      public void targetWord(int[] sentence, int position, int target, Accumulator values) {
        for (int place = 0; place < PLACES; place++) {
          int near = at(sentence, position + place - REACH);
          values.sparse(key(WORD_AT, target, near, place), ONE_OF_MANY);
        }
        int previous = at(sentence, position - 1);
        int next = at(sentence, position + 1);
        values.sparse(key(WORD_BETWEEN, target, previous, next), ONE_OF_MANY);
        values.sparse(key(WORD_BEFORE_TWO, target, next, at(sentence, position + 2)), ONE_OF_MANY);
        values.sparse(
            key(WORD_AFTER_TWO, target, at(sentence, position - 2), previous), ONE_OF_MANY);
      }

      @Override
      public void droppedWord(int[] sentence, int position, Accumulator values) {
        for (int place = 0; place < PLACES; place++) {
          if (place != REACH) {
            int near = at(sentence, position + place - REACH);
            values.sparse(key(DROPPED, sentence[position], near, place), 1);
          }
        }
      }

      private int at(int[] sentence, int position) {
        return classes.of(wordAt(sentence, position));
      }
    };
  }
}
