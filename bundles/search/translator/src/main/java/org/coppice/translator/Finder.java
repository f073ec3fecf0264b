package org.coppice.translator;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.coppice.api.corpus.Links;
import org.coppice.api.corpus.TextPair;
import org.coppice.api.translate.Match;
import org.coppice.api.translate.Request;
import org.coppice.api.translate.Translation;
import org.coppice.core.layer.Lexicon;
import org.coppice.core.layer.Message;
import org.coppice.core.layer.Plain;
import org.coppice.core.layer.PlainPair;
import org.coppice.core.layer.Tagged;
import org.coppice.core.layer.TextLayer;
import org.coppice.memory.ExactMatches;
import org.coppice.memory.Glossary;

/**
 * Finds translations: a correction, an exact match, a repaired close match, or else the decoder's.
 * Each must follow the glossary. Thread-safe.
 *
 * @param warnings those of the glossary's reader
 */
record Finder(
    SentenceTranslator machine,
    ExactMatches matches,
    CloseMatches close,
    Optional<Repairer> repairer,
    Glossary glossary,
    List<String> warnings) {
  /** Translators' tools seldom show a match that is less alike. */
  private static final int LEAST_SHOWN = 50;

  /** A translation that a person gave for this very text, with its own markup and layout. */
  Optional<Translation> verbatim(String text, Request request) {
    return matches
        .verbatim(text, request.usage(), this::followsGlossary)
        .map(
            match ->
                machine
                    .decoder()
                    .translation(
                        match.written().target(),
                        request.explain()
                            ? found(match.plain().source(), match, request).parts()
                            : List.of())
                    .withOrigin(match.origin()));
  }

  /** A person's translation of this very text without its paired tags, with those put in. */
  Optional<Translation> retagged(String text, TextLayer layer, Request request) {
    return layer
        .tagged(text)
        .flatMap(
            tagged ->
                matches
                    .verbatim(tagged.untagged(), request.usage(), this::followsGlossary)
                    .map(match -> retagged(tagged, match, layer.lift(match.written()), request)));
  }

  private Translation retagged(
      Tagged tagged, ExactMatches.Match match, PlainPair pair, Request request) {
    Found found =
        found(
            pair.source(),
            new ExactMatches.Match(match.written(), pair, match.origin(), match.correction()),
            request);
    Message.Restored restored = tagged.restore(found.wording(), pair, lexicon());
    return machine
        .decoder()
        .translation(restored.text(), found.parts())
        .withOrigin(match.origin())
        .withWarnings(restored.warnings());
  }

  Lexicon lexicon() {
    return new TableLexicon(machine.decoder().model());
  }

  /** A person's translation of a sentence, or of a paragraph of several. */
  Optional<Found> match(Plain source, Request request) {
    return matches
        .find(source, request.usage(), this::followsGlossary)
        .map(match -> found(source, match, request));
  }

  /** The best translations of a sentence that has no {@link #match}, or others beside that. */
  List<Found> translate(Plain sentence, Request request) {
    List<String> tokens =
        machine
            .source()
            .tokenize(
                sentence.text(),
                token -> machine.decoder().knows(token) || glossary.hasWord(token));
    List<Found> own = withTerms(sentence, tokens, request);
    return repairer.map(one -> one.improve(sentence, tokens, own, request)).orElse(own);
  }

  /** The entries that are most like a text. */
  List<Match> closest(Plain text, Request request) {
    Stream<Match> same =
        matches.find(text, request.usage(), match -> true).map(match -> shown(match, 100)).stream();
    List<String> tokens = machine.source().tokenize(text.text());
    Stream<Match> others =
        close.find(close.number(tokens), request.usage(), LEAST_SHOWN, request.size()).stream()
            .map(hit -> shown(hit.entry(), hit.percent()));
    Set<List<String>> seen = new HashSet<>();
    return Stream.concat(same, others)
        .filter(match -> seen.add(List.of(match.source(), match.target())))
        .limit(request.size())
        .toList();
  }

  private static Match shown(ExactMatches.Match entry, int percent) {
    return new Match(
        entry.written().source(), entry.written().target(), percent, entry.correction());
  }

  /** Where the rules already use the terms, they inflect them better than forced ones would be. */
  private List<Found> withTerms(Plain sentence, List<String> tokens, Request request) {
    List<Glossary.Match> terms = glossary.find(tokens);
    if (!terms.isEmpty() && glossary.inflects()) {
      List<Found> free = machine.translate(sentence, tokens, List.of(), request);
      if (free.stream()
          .allMatch(one -> glossary.isFollowed(sentence.text(), one.wording().text()))) {
        return free;
      }
    }
    return machine.translate(sentence, tokens, terms, request);
  }

  private boolean followsGlossary(ExactMatches.Match match) {
    return glossary.isFollowed(match.plain().source().text(), match.plain().target().text());
  }

  private Found found(Plain source, ExactMatches.Match match, Request request) {
    TextPair plain = match.plain().texts();
    List<String> from = machine.source().tokenize(plain.source());
    List<String> to = machine.target().tokenize(plain.target());
    Links links = close.links(match.plain(), from, to);
    String text =
        plain.source().equals(source.text())
            ? plain.target()
            : machine.target().detokenize(to, source.text());
    List<Candidate> parts = List.of();
    if (request.explain()) {
      double[] features = new double[machine.decoder().model().features().denseNames().size()];
      parts =
          List.of(
              new Candidate(
                  to,
                  links,
                  0,
                  features,
                  Optional.of(MatchExplanations.exact(from, to, links, match.written()))));
    }
    return new Found(
        machine.wording(source, text, from, to, links).from(match.plain()), parts, match.origin());
  }
}
