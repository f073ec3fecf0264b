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
 * The induced class of a target word, with each source word up to two places from its link. Context
 * often decides a word's kind, such as its tense or number, whatever the word.
 */
@Component(property = Services.NAME + "=target-class", service = FeatureFunction.class)
public final class TargetClass implements CorpusTemplate {
  @Override
  public void study(Bitext corpus, Path folder, Settings settings, Work work) throws IOException {
    WordClasses.induce(corpus.target(), corpus.vocabulary(), folder, work.progress());
  }

  @Override
  public Features bind(Vocabulary vocabulary, TableSchema schema, Settings settings) {
    WordClasses classes = WordClasses.read("target-class", settings);
    return new NearTemplate(vocabulary, "a word like {0} with {1} at #2") {
      @Override
      public void targetWord(int[] sentence, int position, int target, Accumulator values) {
        for (int place = 0; place < PLACES; place++) {
          int near = wordAt(sentence, position + place - REACH);
          values.sparse(key(0, classes.of(target), near, place), ONE_OF_MANY);
        }
      }
    };
  }
}
