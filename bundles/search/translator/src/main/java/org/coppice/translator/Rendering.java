package org.coppice.translator;

import java.util.List;

/**
 * One translation of a stretch of text.
 *
 * @param parts the decoder's output that it was made of
 */
record Rendering(String text, List<Candidate> parts) {
  double score() {
    return parts.stream().mapToDouble(Candidate::score).sum();
  }
}
