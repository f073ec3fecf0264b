package org.coppice.translator;

import java.util.List;
import org.coppice.api.translate.Translation;

/**
 * One translation of a stretch of text.
 *
 * @param parts the decoder's output that it was made of
 */
record Rendering(String text, List<Candidate> parts, Translation.Origin origin) {
  Rendering(String text, List<Candidate> parts) {
    this(text, parts, Translation.Origin.MACHINE);
  }

  Rendering withOrigin(Translation.Origin other) {
    return new Rendering(text, parts, other);
  }

  double score() {
    return parts.stream().mapToDouble(Candidate::score).sum();
  }
}
