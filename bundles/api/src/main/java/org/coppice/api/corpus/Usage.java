package org.coppice.api.corpus;

/**
 * What a file says about a message besides its words. A translation memory prefers the entry with
 * the same context and plural form.
 *
 * @param context what tells it from other messages of the same words, such as gettext's {@code
 *     msgctxt} or a resource's key; empty if nothing does
 * @param plural the CLDR category of the numbers that the translation is for, such as {@code few};
 *     a form's index if the language's categories are not known; empty if it has no plural
 * @param width the most characters that the translation may have; 0 for any number
 */
public record Usage(String context, String plural, int width) {
  /** A text of which nothing more is known. */
  public static final Usage NONE = new Usage("", "", 0);

  /** Checks the width. */
  public Usage {
    if (width < 0) {
      throw new IllegalArgumentException("a width is 0 or more, not " + width);
    }
  }

  /** The same, in another context. */
  public Usage withContext(String other) {
    return new Usage(other, plural, width);
  }

  /** The same, for another plural form. */
  public Usage withPlural(String other) {
    return new Usage(context, other, width);
  }

  /** The same, with another width. */
  public Usage withWidth(int other) {
    return new Usage(context, plural, other);
  }
}
