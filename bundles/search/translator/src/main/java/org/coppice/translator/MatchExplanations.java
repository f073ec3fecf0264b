package org.coppice.translator;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.coppice.api.corpus.Links;
import org.coppice.api.corpus.TextPair;
import org.coppice.api.translate.Explanation;
import org.coppice.core.text.WhiteSpace;
import org.coppice.memory.Repair;

/** Explains a translation from the memory as one rule, with the entry that it came from. */
final class MatchExplanations {
  private MatchExplanations() {}

  static Explanation exact(List<String> from, List<String> to, Links links, TextPair entry) {
    return new Explanation(
        from, to, links, node("exact-match", from, to, 0), Map.of("entry", describe(entry)));
  }

  static Explanation repaired(
      List<String> from, Candidate output, Links links, Repair repair, TextPair entry) {
    Map<String, List<String>> notes = new LinkedHashMap<>();
    notes.put("entry", describe(entry));
    List<String> fresh =
        repair.parts().stream()
            .filter(part -> !part.kept())
            .map(part -> String.join(" ", from.subList(part.start(), part.end())))
            .toList();
    if (!fresh.isEmpty()) {
      notes.put("translated anew", fresh);
    }
    return new Explanation(
        from,
        output.tokens(),
        links,
        node("repaired-match", from, output.tokens(), output.score()),
        notes);
  }

  private static List<String> describe(TextPair entry) {
    List<String> lines = new ArrayList<>();
    lines.add(WhiteSpace.collapse(entry.source()) + " => " + WhiteSpace.collapse(entry.target()));
    if (!entry.usage().context().isEmpty()) {
      lines.add("context: " + WhiteSpace.collapse(entry.usage().context()));
    }
    if (!entry.usage().plural().isEmpty()) {
      lines.add("plural form: " + entry.usage().plural());
    }
    if (entry.date() != null) {
      lines.add("date: " + entry.date());
    }
    return lines;
  }

  private static Explanation.Node node(
      String kind, List<String> from, List<String> to, double score) {
    return new Explanation.Node(
        kind,
        "X",
        from.stream().map(word -> new Explanation.Symbol(word, -1)).toList(),
        to.stream().map(word -> new Explanation.Symbol(word, -1)).toList(),
        new Explanation.Span(0, from.size()),
        new Explanation.Span(0, to.size()),
        score,
        List.of());
  }
}
