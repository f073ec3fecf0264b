package org.coppice.translator;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.coppice.api.decode.Hypothesis;
import org.coppice.api.decode.Query;
import org.coppice.api.decode.Search;
import org.coppice.api.decode.SpanOption;
import org.coppice.api.model.Model;
import org.coppice.api.model.Weights;
import org.coppice.api.text.GrowingVocabulary;
import org.coppice.api.text.UnknownWords;
import org.coppice.api.text.Vocabulary;
import org.coppice.api.translate.Explanation;
import org.coppice.api.translate.Quality;
import org.coppice.api.translate.Request;
import org.coppice.api.translate.Translation;
import org.coppice.core.confidence.ConfidenceFeatures;
import org.coppice.core.confidence.ConfidenceModel;
import org.coppice.core.text.WordList;

/** The way from tokens to a {@link Query}, and from its hypotheses back to tokens. Thread-safe. */
public record SentenceDecoder(
    Model model,
    Weights weights,
    Search search,
    UnknownWords.StandIns standIns,
    Optional<ConfidenceModel> confidence) {
  /** Whether the model has this word. */
  public boolean knows(String token) {
    return model.vocabulary().id(token) != Vocabulary.NONE;
  }

  /**
   * The best translations of one sentence.
   *
   * @param options makes the caller's translations of spans, numbering their words in the
   *     sentence's own extension of the vocabulary
   */
  public List<Candidate> decode(
      List<String> tokens, Function<GrowingVocabulary, List<SpanOption>> options, Request request) {
    WordList words = new WordList(model.vocabulary());
    RewrittenSentence rewritten = RewrittenSentence.of(tokens, options.apply(words), standIns);
    int[] sentence = words.addAll(rewritten.tokens());
    Query query = new Query(sentence, request.size(), request.distinct(), rewritten.options());
    List<Candidate> candidates = new ArrayList<>();
    Optional<RescoringNotes> rescoring =
        request.explain() ? RescoringNotes.of(model, weights, words, sentence) : Optional.empty();
    for (Hypothesis found : search.decode(query)) {
      Optional<Explanation> explanation =
          request.explain()
              ? Optional.of(
                  new Explainer(model, weights, words, sentence).explain(found, rescoring))
              : Optional.empty();
      candidates.add(
          new Candidate(
              words.words(found.words()),
              rewritten.original(found.derivation().links()),
              found.score(),
              found.features(),
              explanation,
              quality(found, sentence, words)));
    }
    return candidates;
  }

  private Quality quality(Hypothesis found, int[] sentence, WordList words) {
    return new Quality(
        confidence.stream()
            .mapToInt(one -> one.percent(ConfidenceFeatures.of(found, sentence.length)))
            .findFirst(),
        words.words(ConfidenceFeatures.passedThrough(found, sentence)));
  }

  /** A line's translation, from its final text and the candidates chosen for its pieces. */
  public Translation translation(String text, List<Candidate> pieces) {
    List<String> names = model.features().denseNames();
    List<Translation.Feature> features = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      double value = 0;
      for (Candidate piece : pieces) {
        value += piece.features()[i];
      }
      features.add(new Translation.Feature(names.get(i), value, weights.dense(i)));
    }
    return new Translation(
        text,
        Candidate.score(pieces),
        features,
        pieces.stream().flatMap(piece -> piece.explanation().stream()).toList(),
        List.of());
  }
}
