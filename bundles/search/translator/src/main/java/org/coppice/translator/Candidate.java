package org.coppice.translator;

import java.util.List;
import java.util.Optional;
import org.coppice.api.corpus.Links;
import org.coppice.api.translate.Explanation;
import org.coppice.api.translate.Quality;

/**
 * One translation of one piece of a line.
 *
 * @param links from the piece's tokens to these
 * @param features the value of each dense feature
 * @param explanation how it was made, if that was asked for
 * @param quality with the tokens that were passed through
 */
public record Candidate(
    List<String> tokens,
    Links links,
    double score,
    double[] features,
    Optional<Explanation> explanation,
    Quality quality) {
  Candidate(
      List<String> tokens,
      Links links,
      double score,
      double[] features,
      Optional<Explanation> explanation) {
    this(tokens, links, score, features, explanation, Quality.UNKNOWN);
  }

  /** The same, trusted as far as another. */
  Candidate withConfidenceOf(Candidate other) {
    return new Candidate(
        tokens,
        links,
        score,
        features,
        explanation,
        new Quality(other.quality.confidence(), quality.passedThrough()));
  }

  static double score(List<Candidate> parts) {
    return parts.stream().mapToDouble(Candidate::score).sum();
  }
}
