package org.coppice.web.libre;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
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

  /** The letters of a word are not independent evidence, so likelihoods are flattened by this. */
  private static final double TEMPERATURE = 3;

  /** From this share on among the served languages, a text is left in a language with no model. */
  private static final double SURE = 0.8;

  /** The odds that a text of a batch is in the language of the whole. */
  private static final double BATCH_ODDS = 5;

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

  /** The likeliest of some languages, at least one. */
  Detection detect(String text, List<String> among) {
    Map<String, Double> posteriors = posteriors(text, among);
    return detection(likeliest(posteriors), posteriors);
  }

  /**
   * The language to translate each text of a batch from. That is one of {@code sources}, unless the
   * text is clearly in another of the languages.
   */
  List<Detection> sourcesOf(List<String> texts, List<String> among, List<String> sources) {
    String ofBatch = detect(String.join(" ", texts), among).language();
    return texts.stream().map(text -> sourceOf(posteriors(text, among), ofBatch, sources)).toList();
  }

  private static Detection sourceOf(
      Map<String, Double> posteriors, String ofBatch, List<String> sources) {
    Map<String, Double> weighted = new LinkedHashMap<>(posteriors);
    String own = likeliest(posteriors);
    double total = posteriors.values().stream().mapToDouble(Double::doubleValue).sum();
    boolean clear = posteriors.getOrDefault(own, 0.0) > SURE * total;
    weighted.computeIfPresent(ofBatch, (tag, posterior) -> posterior * BATCH_ODDS);
    if (!sources.isEmpty() && !(clear && own.equals(likeliest(weighted)))) {
      weighted.keySet().retainAll(sources);
    }
    return detection(weighted.isEmpty() ? sources.get(0) : likeliest(weighted), posteriors);
  }

  /**
   * The probability of each language. What they leave is that of a language which is not served,
   * and a text without letters is in none of them.
   */
  private Map<String, Double> posteriors(String text, List<String> among) {
    String sample = text.substring(0, Math.min(text.length(), SAMPLE_CHARACTERS));
    List<String> named = among.stream().filter(tag -> TextTraits.named(tag) != null).toList();
    List<String> tags = named.isEmpty() ? among : named;
    List<CharacterModel.Fit> fits =
        tags.stream().map(tag -> characterModels.computeIfAbsent(tag, learn).fit(sample)).toList();
    double best = fits.stream().mapToDouble(CharacterModel.Fit::logProbability).max().orElseThrow();
    double other = fits.stream().mapToDouble(CharacterModel.Fit::asOther).max().orElseThrow();
    double total =
        odds(other - best)
            + fits.stream().mapToDouble(fit -> odds(fit.logProbability() - best)).sum();
    boolean hasLetters = sample.codePoints().anyMatch(Character::isLetter);
    Map<String, Double> posteriors = new LinkedHashMap<>();
    for (int i = 0; i < tags.size(); i++) {
      posteriors.put(
          tags.get(i), hasLetters ? odds(fits.get(i).logProbability() - best) / total : 0);
    }
    return posteriors;
  }

  /** Capped, so that the served languages keep their order when another is far likelier. */
  private static double odds(double logRatio) {
    return Math.exp(Math.min(logRatio / TEMPERATURE, 100));
  }

  private static String likeliest(Map<String, Double> posteriors) {
    return Collections.max(posteriors.entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  private static Detection detection(String tag, Map<String, Double> posteriors) {
    return new Detection(Math.rint(100 * posteriors.getOrDefault(tag, 0.0)), tag);
  }
}
