package org.coppice.api.translate;

import org.coppice.api.UsageException;

/**
 * A line to translate.
 *
 * @param size how many translations are wanted
 * @param distinct whether they must differ in their words, not only in their derivations
 * @param explain whether each should come with its {@link Explanation}s
 */
public record Request(String text, int size, boolean distinct, boolean explain) {
  /** Checks the size. */
  public Request {
    if (size < 1) {
      throw new UsageException("the number of translations must be 1 or more, not " + size);
    }
  }

  /** Asks for the best translation. */
  public static Request of(String text) {
    return new Request(text, 1, false, false);
  }
}
