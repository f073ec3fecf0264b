package org.coppice.transfer;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coppice.api.corpus.Links;
import org.coppice.api.generation.BagWord;
import org.coppice.api.generation.Generation;
import org.coppice.api.generation.Violation;
import org.coppice.api.translate.Explanation;
import org.coppice.core.generation.TraceText;

/**
 * Explains a translation. Its tokens are the two bags' signs, and its rules the lexicon's entries.
 */
final class TransferExplanation {
  private TransferExplanation() {}

  static Explanation of(ShakeAndBake.Candidate candidate) {
    List<BagWord> source = candidate.parse().words();
    List<BagWord> target = candidate.bag().words();
    List<Explanation.Node> entries = new ArrayList<>();
    IntArrayList links = new IntArrayList();
    int start = 0;
    for (Match match : candidate.bag().cover()) {
      int end = start + match.entry().target().size();
      for (int position : match.positions()) {
        IntStream.range(start, end).forEach(word -> links.add(Links.pack(position, word)));
      }
      entries.add(
          new Explanation.Node(
              "equivalence",
              "X",
              symbols(match.positions().stream().map(source::get)),
              symbols(target.subList(start, end).stream()),
              new Explanation.Span(
                  Collections.min(match.positions()), Collections.max(match.positions()) + 1),
              new Explanation.Span(start, end),
              0,
              List.of()));
      start = end;
    }
    Map<String, Generation> generations = new LinkedHashMap<>();
    candidate.attempts().all().forEach(one -> generations.put(one.generator(), one.result()));
    return new Explanation(
        source.stream().map(BagWord::name).toList(),
        target.stream().map(BagWord::name).toList(),
        Links.of(links.toIntArray()),
        glue(entries, source.size(), target.size()),
        notes(candidate),
        generations);
  }

  private static Explanation.Node glue(
      List<Explanation.Node> entries, int sourceSize, int targetSize) {
    List<Explanation.Symbol> gaps =
        IntStream.range(0, entries.size())
            .mapToObj(gap -> new Explanation.Symbol("X", gap))
            .toList();
    return new Explanation.Node(
        "glue",
        "S",
        gaps,
        gaps,
        new Explanation.Span(0, sourceSize),
        new Explanation.Span(0, targetSize),
        0,
        entries);
  }

  private static Map<String, List<String>> notes(ShakeAndBake.Candidate candidate) {
    Map<String, List<String>> notes = new LinkedHashMap<>();
    notes.put("target bag", List.of(candidate.bag().toString()));
    notes.put("generation", TraceText.lines(candidate.attempts()));
    List<Violation> violations = candidate.attempts().violations();
    if (!violations.isEmpty()) {
      notes.put("monotonicity", violations.stream().map(Violation::message).toList());
    }
    return notes;
  }

  private static List<Explanation.Symbol> symbols(Stream<BagWord> words) {
    return words.map(word -> new Explanation.Symbol(word.bare().toString(), -1)).toList();
  }
}
