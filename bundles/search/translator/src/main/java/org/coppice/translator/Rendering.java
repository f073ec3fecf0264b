package org.coppice.translator;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coppice.api.corpus.Links;

/**
 * The decoder's translation of a passage.
 *
 * @param links from the tokens of the passage's whole sentence to {@code tokens}
 * @param parts the decoder's output that it was made of
 */
record Rendering(String text, List<String> tokens, Links links, List<Candidate> parts) {
  static final Rendering EMPTY = new Rendering("", List.of(), Links.NONE, List.of());

  double score() {
    return Candidate.score(parts);
  }

  /** This followed by another, with the text of both. */
  Rendering then(Rendering next, String joined) {
    return new Rendering(
        joined,
        Stream.concat(tokens.stream(), next.tokens.stream()).toList(),
        Links.of(
            IntStream.concat(moved(links, 0, 0), moved(next.links, 0, tokens.size())).toArray()),
        Stream.concat(parts.stream(), next.parts.stream()).toList());
  }

  /** Packed links, further on in both sentences. Those beyond the reach of a link are left out. */
  static IntStream moved(Links links, int source, int target) {
    return IntStream.range(0, links.size())
        .filter(
            i -> Math.max(links.source(i) + source, links.target(i) + target) <= Links.MAX_POSITION)
        .map(i -> Links.pack(links.source(i) + source, links.target(i) + target));
  }
}
