package org.coppice.translator;

import java.util.List;
import org.coppice.api.translate.Translation;
import org.coppice.core.layer.Wording;

/**
 * A translation of a plain sentence or paragraph.
 *
 * @param parts the decoder's output that it was made of, which gives its score and explanations
 */
record Found(Wording wording, List<Candidate> parts, Translation.Origin origin) {
  Found withOrigin(Translation.Origin other) {
    return new Found(wording, parts, other);
  }

  /**
   * A repair's kept words have no rules to judge it by, but it is thought better than {@code own}.
   */
  Found withConfidenceOf(Candidate own) {
    return new Found(
        wording, parts.stream().map(part -> part.withConfidenceOf(own)).toList(), origin);
  }
}
