package org.coppice.translator;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.coppice.api.corpus.Links;
import org.coppice.api.text.TextCodec;
import org.coppice.api.translate.Request;
import org.coppice.api.translate.Translation;
import org.coppice.core.layer.Compounds;
import org.coppice.core.layer.Plain;
import org.coppice.core.layer.Slot;
import org.coppice.core.layer.Wording;
import org.coppice.core.text.Fidelity;
import org.coppice.memory.Glossary;

/**
 * Has the decoder translate a plain sentence, a long one in passages. Thread-safe.
 *
 * @param protection makes the check that a sentence's translation must pass, if there is one
 */
record SentenceTranslator(
    SentenceDecoder decoder,
    TextCodec source,
    TextCodec target,
    Optional<Function<String, Fidelity>> protection,
    int maxLength,
    Compounds compounds) {

  /** The best translations of a sentence's tokens, in which terms have their given translations. */
  List<Found> translate(
      Plain sentence, List<String> tokens, List<Glossary.Match> terms, Request request) {
    PassageTranslator passages = new PassageTranslator(decoder, source, target);
    Function<Rendering, Wording> wording =
        one -> wording(sentence, one.text(), tokens, one.tokens(), one.links());
    Optional<Fidelity> fidelity =
        protection.map(check -> check.apply(sentence.text()).inAnyOrder());
    boolean atRisk = sentence.slots().stream().filter(Slot::isOrdered).count() > 1;
    Predicate<Rendering> inOrder = one -> !atRisk || wording.apply(one).keepsOrder();
    List<List<Rendering>> parts = new ArrayList<>();
    for (Passage passage : Passage.cut(sentence.text(), tokens, terms, maxLength)) {
      parts.add(
          fidelity.isPresent()
              ? passages.translate(passage, fidelity.get(), inOrder, request)
              : passages.translate(passage, request));
    }
    IntPredicate withinTerm =
        at -> terms.stream().anyMatch(term -> term.start() <= at && at + 1 < term.end());
    return Combinations.ranked(parts, Rendering::score, request.size()).stream()
        .map(choice -> join(choice, sentence))
        .map(
            one ->
                new Found(
                    compounds.join(wording.apply(one), withinTerm),
                    one.parts(),
                    Translation.Origin.MACHINE))
        .toList();
  }

  /** A translation with the tokens of both sides, as the codecs spell them, and their links. */
  Wording wording(Plain sentence, String text, List<String> from, List<String> to, Links links) {
    return new Wording(
        sentence,
        text,
        from.stream().map(source::text).toList(),
        to.stream().map(target::text).toList(),
        links);
  }

  private Rendering join(List<Rendering> passages, Plain sentence) {
    if (passages.size() == 1) {
      return passages.get(0);
    }
    Rendering all = passages.stream().reduce(Rendering.EMPTY, (one, next) -> one.then(next, ""));
    return all.then(Rendering.EMPTY, target.detokenize(all.tokens(), sentence.text()));
  }
}
