package org.coppice.translator;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.coppice.api.corpus.Links;
import org.coppice.api.decode.SpanOption;
import org.coppice.api.text.UnknownWords;

/**
 * A sentence with stand-ins for its unknown words.
 *
 * @param options the caller's translations of spans, moved to the new positions
 * @param origins the original position of each token
 */
record RewrittenSentence(List<String> tokens, List<SpanOption> options, List<Integer> origins) {
  /** Rewrites the tokens that no option covers. */
  static RewrittenSentence of(
      List<String> tokens, List<SpanOption> options, UnknownWords.StandIns standIns) {
    BitSet covered = new BitSet();
    options.forEach(option -> covered.set(option.start(), option.end()));
    List<String> rewritten = new ArrayList<>();
    List<Integer> origins = new ArrayList<>();
    int[] moved = new int[tokens.size() + 1];
    for (int at = 0; at < tokens.size(); at++) {
      rewritten.addAll(covered.get(at) ? List.of(tokens.get(at)) : standIns.of(tokens, at));
      moved[at + 1] = rewritten.size();
      origins.addAll(Collections.nCopies(moved[at + 1] - moved[at], at));
    }
    return new RewrittenSentence(
        rewritten,
        options.stream()
            .map(o -> new SpanOption(moved[o.start()], moved[o.end()], o.target(), o.forced()))
            .toList(),
        origins);
  }

  /** Links from these tokens, as links from the original ones. */
  Links original(Links links) {
    return Links.of(
        IntStream.range(0, links.size())
            .map(link -> Links.pack(origins.get(links.source(link)), links.target(link)))
            .toArray());
  }
}
