package org.coppice.translator;

import java.text.Normalizer;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.coppice.api.text.TextCodec;
import org.coppice.api.translate.Engine;
import org.coppice.api.translate.Match;
import org.coppice.api.translate.Request;
import org.coppice.api.translate.Translation;
import org.coppice.core.layer.Message;
import org.coppice.core.layer.Plain;
import org.coppice.core.layer.TextLayer;
import org.coppice.core.text.Tokens;

/**
 * The way of a text through the statistical engine: lift, split, find and restore. A match is
 * looked for at each level: the text as it stands, without its tags, its paragraphs, and their
 * sentences.
 */
record MessageTranslator(
    TextLayer layer,
    Finder finder,
    SentenceDecoder decoder,
    TextCodec source,
    TextCodec target,
    boolean splitSentences)
    implements Engine.Session {

  @Override
  public List<Translation> translate(Request request) {
    String text = Normalizer.normalize(request.text(), Normalizer.Form.NFC);
    return matchFirst(
        finder
            .verbatim(text, request)
            .or(() -> finder.retagged(text, layer, request))
            .map(match -> match.withQuality(quality().ofMatch())),
        () -> lifted(layer.lift(trimmed(text)), request),
        Translation::text,
        (own, match) -> own.withOrigin(match.origin()).withQuality(match.quality()),
        request);
  }

  @Override
  public Optional<List<String>> sentences(String text) {
    return layer.equals(TextLayer.NONE)
        ? Optional.empty()
        : Optional.of(layer.lift(text).split(source));
  }

  /** The spaces that end a lone line are no layout, and nor is the indentation of tokens. */
  private String trimmed(String text) {
    if (text.contains("\n")) {
      return text;
    }
    return layer.equals(TextLayer.NONE)
        ? String.join(" ", Tokens.split(text))
        : text.stripTrailing();
  }

  @Override
  public List<Match> matches(Request request) {
    String text = Normalizer.normalize(request.text(), Normalizer.Form.NFC);
    return finder.closest(layer.lift(text).whole(), request);
  }

  @Override
  public List<String> warnings() {
    return finder.warnings();
  }

  private List<Translation> lifted(Message message, Request request) {
    List<List<List<Found>>> paragraphs =
        message.paragraphs().stream().map(one -> paragraph(message, one, request)).toList();
    Set<String> seen = new HashSet<>();
    return combine(paragraphs, request).stream()
        .map(choice -> restore(message, choice))
        .filter(one -> !request.distinct() || seen.add(one.text()))
        .toList();
  }

  /** The best translations of a paragraph, each as those of its sentences. */
  private List<List<Found>> paragraph(Message message, Plain paragraph, Request request) {
    List<Plain> sentences =
        splitSentences ? message.sentences(paragraph, source) : List.of(paragraph);
    if (sentences.equals(List.of(paragraph))) {
      return sentence(paragraph, request);
    }
    return matchOr(
        paragraph,
        () -> combine(sentences.stream().map(one -> sentence(one, request)).toList(), request),
        request);
  }

  private List<List<Found>> sentence(Plain sentence, Request request) {
    return matchOr(
        sentence,
        () -> finder.translate(sentence, request).stream().map(List::of).toList(),
        request);
  }

  private List<List<Found>> matchOr(
      Plain text, Supplier<List<List<Found>>> others, Request request) {
    return matchFirst(
        finder.match(text, request).map(List::of),
        others,
        choice -> choice.stream().map(one -> one.wording().text()).toList(),
        (own, match) ->
            List.of(new Found(match.get(0).wording(), own.get(0).parts(), match.get(0).origin())),
        request);
  }

  /**
   * A match comes first. The model's own translations follow, if more are wanted.
   *
   * @param agreed gives a match the score and the explanation of the model's best, if that is equal
   */
  private static <T> List<T> matchFirst(
      Optional<T> match,
      Supplier<List<T>> model,
      Function<T, Object> text,
      BinaryOperator<T> agreed,
      Request request) {
    if (match.isEmpty()) {
      return model.get();
    }
    List<T> others = request.size() > 1 || request.explain() ? model.get() : List.of();
    Predicate<T> same = other -> text.apply(other).equals(text.apply(match.get()));
    Stream<T> all =
        !others.isEmpty() && same.test(others.get(0))
            ? Stream.concat(
                Stream.of(agreed.apply(others.get(0), match.get())), others.stream().skip(1))
            : Stream.concat(match.stream(), others.stream().filter(same.negate()));
    return all.limit(request.size()).toList();
  }

  private static List<List<Found>> combine(List<List<List<Found>>> parts, Request request) {
    return Combinations.ranked(parts, choice -> Candidate.score(parts(choice)), request.size())
        .stream()
        .map(choice -> choice.stream().flatMap(List::stream).toList())
        .toList();
  }

  private static List<Candidate> parts(List<Found> choice) {
    return choice.stream().flatMap(one -> one.parts().stream()).toList();
  }

  private Translation restore(Message message, List<Found> choice) {
    Message.Restored restored =
        message.restore(choice.stream().map(Found::wording).toList(), target, finder.lexicon());
    return decoder
        .translation(restored.text(), parts(choice))
        .withOrigin(
            choice.stream()
                .map(Found::origin)
                .reduce(Translation.Origin::and)
                .orElse(Translation.Origin.MACHINE))
        .withQuality(quality().of(restored.text(), choice))
        .withWarnings(restored.warnings());
  }

  private MessageQuality quality() {
    return new MessageQuality(decoder.confidence().isPresent(), target);
  }
}
