package org.coppice.translator;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.coppice.api.corpus.Links;
import org.coppice.api.translate.Explanation;
import org.coppice.api.translate.Request;
import org.coppice.api.translate.Translation;
import org.coppice.core.layer.Plain;
import org.coppice.core.layer.Wording;
import org.coppice.core.text.Fidelity;
import org.coppice.memory.Glossary;
import org.coppice.memory.Repair;
import org.coppice.memory.RepairFeatures;
import org.coppice.memory.RepairWeights;

/** Has the repairs of a sentence's closest matches compete with the decoder's own. Thread-safe. */
record Repairer(
    SentenceTranslator machine, CloseMatches close, RepairWeights weights, Glossary glossary) {
  /** A correction this close is kept as far as possible. No dev set could tune that. */
  private static final int BINDING = 75;

  private record Offer(Found found, double advantage, boolean binding) {}

  /**
   * The translations of a sentence, with a repair first if that is better than the decoder's best.
   * If the two agree, the decoder's gets the repair's origin.
   */
  List<Found> improve(Plain sentence, List<String> tokens, List<Found> own, Request request) {
    Found best = own.get(0);
    if (best.parts().size() != 1 || tokens.size() > machine.maxLength()) {
      return own;
    }
    List<Offer> offers = offers(sentence, tokens, best.parts().get(0), request);
    Optional<Found> better =
        offers.stream()
            .filter(Offer::binding)
            .findFirst()
            .or(
                () ->
                    offers.stream()
                        .filter(
                            offer -> offer.advantage() > 0 && !haveSameText(offer.found(), best))
                        .max(Comparator.comparingDouble(Offer::advantage)))
            .map(offer -> offer.found().withConfidenceOf(best.parts().get(0)));
    Optional<Found> agreed =
        offers.stream().map(Offer::found).filter(one -> haveSameText(one, best)).findFirst();
    return better
        .or(() -> agreed.map(one -> best.withOrigin(one.origin())))
        .map(
            first ->
                Stream.concat(
                        Stream.of(first), own.stream().filter(other -> !haveSameText(other, first)))
                    .limit(request.size())
                    .toList())
        .orElse(own);
  }

  private static boolean haveSameText(Found one, Found other) {
    return one.wording().text().equals(other.wording().text());
  }

  private List<Offer> offers(Plain sentence, List<String> tokens, Candidate own, Request request) {
    int[] words = close.number(tokens);
    List<CloseMatches.Hit> hits =
        close.find(words, request.usage(), weights.least(), Repair.MATCHES);
    if (hits.isEmpty() || hits.get(0).percent() == 100) {
      return List.of();
    }
    SentenceDecoder decoder = machine.decoder();
    RepairFeatures features =
        new RepairFeatures(tokens, output(own), decoder.model(), decoder.weights());
    List<Offer> offers = new ArrayList<>();
    for (CloseMatches.Hit hit : hits) {
      for (Repair repair :
          hit.pair().map(pair -> Repair.of(words, pair, hit.percent())).orElse(List.of())) {
        decode(sentence, tokens, repair, hit, request)
            .filter(found -> isSound(found.wording()))
            .ifPresent(
                found -> {
                  double[] values = features.values(repair, output(found.parts().get(0)));
                  boolean binding =
                      hit.entry().correction() && hit.percent() >= BINDING && repair.doubts() == 0;
                  offers.add(new Offer(found, weights.advantage(values), binding));
                });
      }
    }
    return offers;
  }

  private static RepairFeatures.Output output(Candidate candidate) {
    return new RepairFeatures.Output(candidate.tokens(), candidate.score(), candidate.features());
  }

  private Optional<Found> decode(
      Plain sentence, List<String> tokens, Repair repair, CloseMatches.Hit hit, Request request) {
    SentenceDecoder decoder = machine.decoder();
    List<String> input = repair.input(tokens::get, decoder.model().vocabulary()::word);
    Candidate output =
        decoder.decode(input, words -> repair.options(), Request.of(request.text())).get(0);
    Optional<Links> linked = repair.link(output.links());
    if (linked.isEmpty()) {
      return Optional.empty();
    }
    Links links = linked.get();
    Optional<Explanation> explanation =
        request.explain()
            ? Optional.of(
                MatchExplanations.repaired(tokens, output, links, repair, hit.entry().written()))
            : Optional.empty();
    String text = machine.target().detokenize(output.tokens(), sentence.text());
    Wording wording = machine.wording(sentence, text, tokens, output.tokens(), links);
    return Optional.of(
        new Found(
            machine.compounds().join(wording, at -> repair.keeps(at) && repair.keeps(at + 1)),
            List.of(
                new Candidate(
                    output.tokens(),
                    links,
                    output.score(),
                    output.features(),
                    explanation,
                    output.quality())),
            Translation.Origin.repaired(hit.percent())));
  }

  /** Wrong links could leave the match's own numbers or slots behind, or lose the sentence's. */
  private boolean isSound(Wording repaired) {
    String source = repaired.source().text();
    return Fidelity.toEverythingIn(source).inAnyOrder().isKeptBy(repaired.text())
        && Fidelity.toEverythingIn(repaired.text()).inAnyOrder().isKeptBy(source)
        && Brackets.in(source).suit(repaired.text())
        && repaired.keepsOrder()
        && glossary.isFollowed(source, repaired.text());
  }
}
