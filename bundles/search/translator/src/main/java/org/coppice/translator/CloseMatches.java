package org.coppice.translator;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.coppice.api.corpus.AlignedPair;
import org.coppice.api.corpus.Links;
import org.coppice.api.corpus.Usage;
import org.coppice.api.model.Model;
import org.coppice.api.text.TextCodec;
import org.coppice.core.layer.PlainPair;
import org.coppice.core.layer.Slot;
import org.coppice.core.text.WordList;
import org.coppice.memory.CloseMatch;
import org.coppice.memory.ExactMatches;

/**
 * Joins the table's pairs, which can be searched and have links, with the memory's entries, which
 * know their context and date. Thread-safe.
 */
record CloseMatches(Model model, ExactMatches matches, TextCodec source, TextCodec target) {
  /** A text whose capital is given to a source, as most entries have one. */
  private static final String CAPITAL = "The";

  /**
   * The entry to use for a source of the table.
   *
   * @param pair its words and links, if the table has them
   */
  record Hit(ExactMatches.Match entry, int percent, Optional<AlignedPair> pair) {}

  /** The numbers of some tokens; the unknown ones get numbers of their own. */
  int[] number(List<String> tokens) {
    return new WordList(model.vocabulary()).addAll(tokens);
  }

  /** The closest entries. A source that the memory lacks, such as a withdrawn one, is left out. */
  List<Hit> find(int[] sentence, Usage usage, int least, int count) {
    List<Hit> hits = new ArrayList<>();
    for (CloseMatch match :
        matches.isEmpty()
            ? List.<CloseMatch>of()
            : CloseMatch.find(model.table(), sentence, least, count)) {
      List<String> from = model.vocabulary().words(match.source());
      matches
          .findLoosely(source.detokenize(from, CAPITAL), usage)
          .ifPresent(
              entry -> hits.add(new Hit(entry, match.percent(), pair(match, from, entry.plain()))));
    }
    return hits;
  }

  private Optional<AlignedPair> pair(CloseMatch match, List<String> from, PlainPair entry) {
    List<String> to = target.tokenize(entry.target().text());
    return match
        .withTarget(number(to))
        .map(
            pair ->
                new AlignedPair(
                    pair.source(), pair.target(), withSlots(pair.links(), entry, from, to)));
  }

  /**
   * The links between an entry's tokens. If the table lacks the pair, the words keep their order.
   */
  Links links(PlainPair entry, List<String> from, List<String> to) {
    if (from.isEmpty() || Math.max(from.size(), to.size()) > Links.MAX_POSITION) {
      return Links.NONE;
    }
    Links links =
        CloseMatch.find(model.table(), number(from), 100, 1).stream()
            .flatMap(match -> match.withTarget(number(to)).stream())
            .map(AlignedPair::links)
            .findFirst()
            .orElseGet(() -> LexicalLinks.of(model, from, to));
    return withSlots(links, entry, from, to);
  }

  /** The aligner saw slots that all look alike, but the entry knows which is which. */
  private Links withSlots(Links links, PlainPair entry, List<String> from, List<String> to) {
    List<Integer> sources = positions(entry.source().slots(), from, source);
    List<Integer> targets = positions(entry.target().slots(), to, target);
    if (!entry.hasSameSlots()
        || sources.size() + targets.size() != 2 * entry.source().slots().size()) {
      return links;
    }
    int[] repeated = entry.slotSources();
    return Links.of(
        IntStream.concat(
                IntStream.range(0, links.size())
                    .filter(
                        i ->
                            !sources.contains(links.source(i))
                                && !targets.contains(links.target(i)))
                    .map(i -> Links.pack(links.source(i), links.target(i))),
                IntStream.range(0, repeated.length)
                    .map(slot -> Links.pack(sources.get(repeated[slot]), targets.get(slot))))
            .toArray());
  }

  private static List<Integer> positions(List<Slot> slots, List<String> tokens, TextCodec codec) {
    List<Integer> positions = new ArrayList<>();
    for (int at = 0; at < tokens.size() && positions.size() < slots.size(); at++) {
      if (codec.text(tokens.get(at)).equals(slots.get(positions.size()).spelling())) {
        positions.add(at);
      }
    }
    return positions;
  }
}
