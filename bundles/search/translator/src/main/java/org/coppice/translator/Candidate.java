package org.coppice.translator;

import java.util.List;
import java.util.Optional;
import org.coppice.api.corpus.Links;
import org.coppice.api.translate.Explanation;

/**
 * One translation of one piece of a line.
 *
 * @param links from the piece's tokens to these
 * @param features the value of each dense feature
 * @param explanation how it was made, if that was asked for
 */
public record Candidate(
    List<String> tokens,
    Links links,
    double score,
    double[] features,
    Optional<Explanation> explanation) {
  static double score(List<Candidate> parts) {
    return parts.stream().mapToDouble(Candidate::score).sum();
  }
}
