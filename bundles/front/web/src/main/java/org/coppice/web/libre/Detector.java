package org.coppice.web.libre;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.coppice.api.corpus.Bitext;
import org.coppice.api.corpus.Sentences;
import org.coppice.api.pipeline.Artefact;
import org.coppice.api.pipeline.ModelView;
import org.coppice.api.pipeline.TextTraits;
import org.coppice.web.served.ServedModel;
import org.coppice.web.served.ServedModels;

/** Tells the served languages apart, by what the models' own corpora look like. Thread-safe. */
final class Detector {
  private static final int SAMPLE_SENTENCES = 2000;
  private static final int SAMPLE_CHARACTERS = 1000;

  /**
   * An entry of {@code /detect}.
   *
   * @param confidence from 0 to 100
   */
  record Detection(double confidence, String language) {}

  private final Function<String, CharacterModel> learn;
  private final Map<String, CharacterModel> characterModels = new ConcurrentHashMap<>();

  /** A language is learnt when it is first asked about. */
  Detector(Function<String, CharacterModel> learn) {
    this.learn = learn;
  }

  static Detector of(ServedModels models) {
    return new Detector(
        tag -> {
          List<String> sentences = new ArrayList<>();
          try {
            for (ServedModel model : models.all()) {
              if (model.source().equals(tag) || model.target().equals(tag)) {
                sentences.addAll(
                    model.read(snapshot -> sample(snapshot, model.source().equals(tag))));
              }
            }
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
          return new CharacterModel(tag, sentences);
        });
  }

  private static List<String> sample(ModelView model, boolean ofSource) throws IOException {
    if (model.find(Artefact.CORPUS).isEmpty()) {
      return List.of();
    }
    Bitext corpus = model.bitext();
    Sentences side = ofSource ? corpus.source() : corpus.target();
    int step = 1 + side.size() / SAMPLE_SENTENCES;
    return IntStream.iterate(0, index -> index < side.size(), index -> index + step)
        .mapToObj(index -> String.join(" ", corpus.vocabulary().words(side.get(index))))
        .toList();
  }

  /**
   * The likeliest of some languages, at least one. The confidence is its posterior probability,
   * lowered by as much of the text as is strange to it.
   */
  Detection detect(String text, List<String> among) {
    String sample = text.substring(0, Math.min(text.length(), SAMPLE_CHARACTERS));
    List<String> named = among.stream().filter(tag -> TextTraits.named(tag) != null).toList();
    List<String> tags = named.isEmpty() ? among : named;
    List<CharacterModel.Fit> fits =
        tags.stream().map(tag -> characterModels.computeIfAbsent(tag, learn).fit(sample)).toList();
    CharacterModel.Fit best =
        Collections.max(fits, Comparator.comparingDouble(CharacterModel.Fit::logProbability));
    double odds =
        fits.stream()
            .mapToDouble(fit -> Math.exp(fit.logProbability() - best.logProbability()))
            .sum();
    return new Detection(Math.rint(100 * best.familiar() / odds), tags.get(fits.indexOf(best)));
  }
}
