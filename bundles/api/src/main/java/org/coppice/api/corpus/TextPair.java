package org.coppice.api.corpus;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A sentence and its translation, in NFC and not yet tokenised. Either may be empty.
 *
 * @param date when this translation was last changed, if its file says so for each entry
 */
public record TextPair(String source, String target, Usage usage, @Nullable Instant date) {
  /** A pair of which nothing more is known. */
  public TextPair(String source, String target) {
    this(source, target, Usage.NONE, null);
  }

  /** Other texts with the same usage and date. */
  public TextPair withTexts(String otherSource, String otherTarget) {
    return new TextPair(otherSource, otherTarget, usage, date);
  }
}
