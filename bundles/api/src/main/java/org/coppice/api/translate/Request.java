package org.coppice.api.translate;

import org.coppice.api.UsageException;
import org.coppice.api.corpus.Usage;

/**
 * A line to translate.
 *
 * @param size how many translations are wanted
 * @param distinct whether they must differ in their words, not only in their derivations
 * @param explain whether each should come with its {@link Explanation}s
 * @param usage the context, plural form and width that the translation is for
 */
public record Request(String text, int size, boolean distinct, boolean explain, Usage usage) {
  /** Checks the size. */
  public Request {
    if (size < 1) {
      throw new UsageException("the number of translations must be 1 or more, not " + size);
    }
  }

  /** A request for a text of which nothing more is known. */
  public Request(String text, int size, boolean distinct, boolean explain) {
    this(text, size, distinct, explain, Usage.NONE);
  }

  /** The same request, for another usage. */
  public Request withUsage(Usage other) {
    return new Request(text, size, distinct, explain, other);
  }

  /** Asks for the best translation. */
  public static Request of(String text) {
    return new Request(text, 1, false, false);
  }
}
