package org.coppice.translator;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import org.coppice.api.decode.SpanOption;
import org.coppice.api.text.TextCodec;
import org.coppice.api.translate.Request;
import org.coppice.core.text.Fidelity;
import org.coppice.memory.Glossary;

/**
 * Translates a passage so that its placeables survive. It takes the first of these that keeps them:
 * the best translations as the model finds them, so that rules can use a placeholder as context;
 * the best with each placeable forced to stand for itself; and the stretches between the placeables
 * translated one by one, which cannot fail. Thread-safe.
 */
record PassageTranslator(SentenceDecoder decoder, TextCodec source, TextCodec target) {
  /** How many more translations are looked through for one that keeps the placeables. */
  private static final int SPARE = 30;

  /** The best translations, with nothing required of them but the terms. */
  List<Rendering> translate(Passage passage, Request request) {
    return decode(passage, new BitSet(), false, request).stream()
        .map(candidate -> render(passage, candidate))
        .toList();
  }

  /**
   * The best translations that keep the placeables.
   *
   * @param standard the check of the text that the passage is from
   * @param inOrder whether a translation keeps the order of the slots that must
   */
  List<Rendering> translate(
      Passage passage, Fidelity standard, Predicate<Rendering> inOrder, Request request) {
    String original = source.detokenize(passage.copy(), passage.sentence());
    Fidelity fidelity = standard.forPart(original);
    Brackets brackets = Brackets.in(original);
    BitSet placeables = placeables(passage, fidelity);

    Request wide =
        new Request(
            request.text(),
            (int) Math.min(Integer.MAX_VALUE, (long) request.size() + SPARE),
            request.distinct() || request.size() == 1,
            request.explain());
    // Without placeables or brackets, little can go wrong, and the spare translations are seldom
    // needed.
    Request first = placeables.isEmpty() && brackets.pairs() == 0 ? request : wide;
    for (boolean forced : new boolean[] {false, true}) {
      List<Rendering> kept =
          decode(passage, placeables, forced, forced ? wide : first).stream()
              .map(candidate -> render(passage, candidate))
              .filter(rendering -> fidelity.isKeptBy(rendering.text()) && inOrder.test(rendering))
              .toList();
      if (!kept.isEmpty()) {
        List<Rendering> tidy = kept.stream().filter(one -> brackets.suit(one.text())).toList();
        return (tidy.isEmpty() ? kept : tidy).stream().limit(request.size()).toList();
      }
    }
    Request spare = new Request(request.text(), SPARE, true, request.explain());
    return List.of(translateBetween(passage, placeables, fidelity, spare));
  }

  private BitSet placeables(Passage passage, Fidelity fidelity) {
    BitSet positions = new BitSet();
    for (int i = 0; i < passage.tokens().size(); i++) {
      positions.set(i, fidelity.protects(source.text(passage.tokens().get(i))));
    }
    positions.andNot(passage.inTerms());
    return positions;
  }

  /** Starts from a copy, which passes, and translates each stretch as far as it still does. */
  private Rendering translateBetween(
      Passage passage, BitSet placeables, Fidelity fidelity, Request request) {
    int length = passage.tokens().size();
    Rendering done = Rendering.EMPTY;
    String text = source.detokenize(passage.copy(), passage.sentence());
    int start = 0;
    while (start < length) {
      boolean fixed = placeables.get(start);
      int next = fixed ? placeables.nextClearBit(start) : placeables.nextSetBit(start);
      int end = next < 0 ? length : next;
      Passage stretch = passage.slice(start, end);
      Rendering chosen = stretch.copied();
      for (Candidate candidate :
          fixed ? List.<Candidate>of() : decode(stretch, new BitSet(), false, request)) {
        List<String> trial = new ArrayList<>(done.tokens());
        trial.addAll(candidate.tokens());
        trial.addAll(passage.slice(end, length).copy());
        String result = target.detokenize(trial, passage.sentence());
        if (fidelity.isKeptBy(result)) {
          text = result;
          chosen = stretch.rendering(result, candidate);
          break;
        }
      }
      done = done.then(chosen, text);
      start = end;
    }
    return done;
  }

  private List<Candidate> decode(
      Passage passage, BitSet placeables, boolean forced, Request request) {
    return decoder.decode(
        passage.tokens(),
        words -> {
          List<SpanOption> options = new ArrayList<>();
          for (Glossary.Match term : passage.terms()) {
            for (List<String> tokens : term.targets()) {
              options.add(new SpanOption(term.start(), term.end(), words.addAll(tokens), true));
            }
          }
          for (int at : placeables.stream().toArray()) {
            String token = passage.tokens().get(at);
            if (forced || !decoder.knows(token)) {
              options.add(new SpanOption(at, at + 1, new int[] {words.add(token)}, true));
            }
          }
          return options;
        },
        request);
  }

  private Rendering render(Passage passage, Candidate candidate) {
    return passage.rendering(target.detokenize(candidate.tokens(), passage.sentence()), candidate);
  }
}
