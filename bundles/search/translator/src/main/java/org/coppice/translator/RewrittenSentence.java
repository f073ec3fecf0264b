package org.coppice.translator;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.coppice.api.decode.SpanOption;
import org.coppice.api.text.UnknownWords;

/**
 * A sentence with stand-ins for its unknown words.
 *
 * @param options the caller's translations of spans, moved to the new positions
 */
record RewrittenSentence(List<String> tokens, List<SpanOption> options) {
  /** Rewrites the tokens that no option covers. */
  static RewrittenSentence of(
      List<String> tokens, List<SpanOption> options, UnknownWords.StandIns standIns) {
    BitSet covered = new BitSet();
    options.forEach(option -> covered.set(option.start(), option.end()));
    List<String> rewritten = new ArrayList<>();
    int[] moved = new int[tokens.size() + 1];
    for (int at = 0; at < tokens.size(); at++) {
      rewritten.addAll(covered.get(at) ? List.of(tokens.get(at)) : standIns.of(tokens, at));
      moved[at + 1] = rewritten.size();
    }
    return new RewrittenSentence(
        rewritten,
        options.stream()
            .map(o -> new SpanOption(moved[o.start()], moved[o.end()], o.target(), o.forced()))
            .toList());
  }
}
