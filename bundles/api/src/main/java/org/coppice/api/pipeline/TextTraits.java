package org.coppice.api.pipeline;

import org.jspecify.annotations.Nullable;

/**
 * What kind of text a model reads and writes.
 *
 * @param sourceLanguage a BCP 47 tag, or {@value #UNDETERMINED}
 * @param targetLanguage a BCP 47 tag, or {@value #UNDETERMINED}
 * @param tokenized whether tokens are taken and given as they stand, between spaces
 * @param escaped whether the tokenised corpus came with Moses's escapes, such as &amp;apos;
 */
public record TextTraits(
    String sourceLanguage, String targetLanguage, boolean tokenized, boolean escaped) {
  /** The tag of a language that nobody named. */
  public static final String UNDETERMINED = "und";

  /** A tag, or null if it is {@value #UNDETERMINED}. */
  public static @Nullable String named(String language) {
    return language.equals(UNDETERMINED) ? null : language;
  }

  /** Untokenised text in unnamed languages. */
  public static final TextTraits UNKNOWN = new TextTraits(UNDETERMINED, UNDETERMINED, false, false);
}
