package org.coppice.translator;

import java.util.List;
import java.util.Optional;
import org.coppice.api.translate.Explanation;

/**
 * One translation of one piece of a line.
 *
 * @param features the value of each dense feature
 * @param explanation how it was made, if that was asked for
 */
public record Candidate(
    List<String> tokens, double score, double[] features, Optional<Explanation> explanation) {
  Candidate unexplained() {
    return new Candidate(tokens, score, features, Optional.empty());
  }
}
