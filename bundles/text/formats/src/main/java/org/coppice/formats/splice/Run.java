package org.coppice.formats.splice;

/** A stretch of a translation: words that are yet to be escaped, or markup that is ready. */
public record Run(Role role, String text) {
  /** What a stretch is. */
  public enum Role {
    WORDS,
    OPENING,
    CLOSING,
    /** Markup that stands alone, and may move. */
    ALONE,
    /** Markup that stays at the text's start or end if it is there, and otherwise in its order. */
    FIXED
  }

  /** Whether it is words. */
  public boolean isWords() {
    return role == Role.WORDS;
  }
}
