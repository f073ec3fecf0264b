package org.coppice.translator;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.coppice.api.corpus.Links;
import org.coppice.api.translate.Explanation;
import org.coppice.api.translate.Request;
import org.coppice.api.translate.Translation;
import org.coppice.core.layer.Plain;
import org.coppice.memory.ExactMatches;
import org.coppice.memory.Glossary;

/** Finds translations: a correction, an exact match, or else the decoder's. Thread-safe. */
record Finder(SentenceTranslator machine, ExactMatches matches, Glossary glossary) {
  /** A translation that a person gave for this very text, with its own markup and layout. */
  Optional<Translation> verbatim(String text, Request request) {
    return lookUp(text)
        .map(
            match ->
                machine
                    .decoder()
                    .translation(match.text(), explained(text, match.text(), request))
                    .withOrigin(match.origin()));
  }

  /** A person's translation of a sentence, or of a paragraph of several. */
  Optional<Found> match(Plain source, Request request) {
    return lookUp(source.text())
        .map(
            match ->
                new Found(
                    machine.wording(
                        source,
                        match.text(),
                        machine.source().tokenize(source.text()),
                        machine.target().tokenize(match.text()),
                        Links.NONE),
                    explained(source.text(), match.text(), request),
                    match.origin()));
  }

  /** The best translations of a sentence that has no {@link #match}, or others beside that. */
  List<Found> translate(Plain sentence, Request request) {
    List<String> tokens =
        machine
            .source()
            .tokenize(
                sentence.text(),
                token -> machine.decoder().knows(token) || glossary.hasWord(token));
    return machine.translate(sentence, tokens, glossary.find(tokens), request);
  }

  private Optional<ExactMatches.Match> lookUp(String text) {
    return matches.find(text).filter(match -> glossary.isFollowed(text, match.text()));
  }

  private List<Candidate> explained(String text, String translation, Request request) {
    if (!request.explain()) {
      return List.of();
    }
    List<String> from = machine.source().tokenize(text);
    List<String> to = machine.target().tokenize(translation);
    Explanation.Node node =
        new Explanation.Node(
            "exact-match",
            "X",
            from.stream().map(word -> new Explanation.Symbol(word, -1)).toList(),
            to.stream().map(word -> new Explanation.Symbol(word, -1)).toList(),
            new Explanation.Span(0, from.size()),
            new Explanation.Span(0, to.size()),
            0,
            List.of());
    double[] features = new double[machine.decoder().model().features().denseNames().size()];
    Explanation explanation = new Explanation(from, to, Links.NONE, node, Map.of());
    return List.of(new Candidate(to, Links.NONE, 0, features, Optional.of(explanation)));
  }
}
