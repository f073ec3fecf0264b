package org.coppice.neural;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.UsageException;
import org.coppice.api.corpus.AlignedPair;
import org.coppice.api.grammar.TableSchema;
import org.coppice.api.model.FeatureFunction;
import org.coppice.api.model.Features;
import org.coppice.api.model.TranslationFeatures;
import org.coppice.api.rescore.CorrectableFeatures;
import org.coppice.api.text.Vocabulary;
import org.osgi.service.component.annotations.Component;

/**
 * The log probability that a network gives to a translation, and the translation's length in words
 * and subwords. These offset the network's taste for short output and short words, which the
 * chart's own word count cannot do: the chart is filled without the network, and would hold far too
 * long translations.
 */
@Component(property = Services.NAME + "=" + NeuralFeatures.NAME)
public final class NeuralFeatures implements FeatureFunction {
  static final String NAME = "neural";

  @Override
  public Features bind(Vocabulary vocabulary, TableSchema schema, Settings settings) {
    String folder = settings.values().get("folder");
    if (folder == null) {
      throw new UsageException(NAME + " must be trained; add it to the pipeline as a stage");
    }
    try {
      return new Bound(NeuralModel.read(Path.of(folder)), vocabulary.size());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  record Bound(NeuralModel model, int vocabularySize, CorrectedWords corrections)
      implements CorrectableFeatures {
    Bound(NeuralModel model, int vocabularySize) {
      this(model, vocabularySize, new CorrectedWords(model, List.of()));
    }

    @Override
    public Features corrected(List<AlignedPair> pairs) {
      return new Bound(model, vocabularySize, new CorrectedWords(model, pairs));
    }

    SentenceScorer reading(int[] words) {
      return new SentenceScorer(model, vocabularySize, words, corrections.of(words));
    }

    @Override
    public List<String> denseNames() {
      String name = model.direction().featureName();
      return List.of(name, name + "-length", name + "-subwords");
    }

    @Override
    public boolean readsTranslations() {
      return true;
    }

    @Override
    public TranslationFeatures forSentence(int[] sentence) {
      return switch (model.direction()) {
        case LEFT_TO_RIGHT -> reading(sentence);
        case RIGHT_TO_LEFT -> {
          SentenceScorer scorer = reading(sentence);
          yield (words, links, values) -> {
            AlignedPair turned = model.direction().view(new AlignedPair(sentence, words, links));
            scorer.add(turned.target(), turned.links(), values);
          };
        }
        case TARGET_TO_SOURCE ->
            (words, links, values) -> {
              SentenceScorer scorer = reading(words);
              values.dense(SentenceScorer.LOG_PROBABILITY, scorer.logProbability(sentence));
              scorer.addLengths(words, values);
            };
      };
    }
  }
}
