package org.coppice.web.http;

import java.util.List;

/**
 * What one server takes on.
 *
 * @param bodyBytes the largest body
 * @param batch the most texts of a request
 * @param characters the most characters of a request's texts together
 * @param queue the most requests that wait for a thread
 * @param seconds the longest that a request takes, waiting included
 */
public record Limits(
    int bodyBytes, int batch, int characters, int queue, int seconds, FileLimits files) {
  /** The most alternatives of a translation. */
  public static final int ALTERNATIVES = 20;

  /** Refuses too many texts, or too much text. */
  public void check(List<String> texts) {
    check(texts.size(), batch, "batch");
    check(
        texts.stream().mapToInt(text -> text.codePointCount(0, text.length())).sum(),
        characters,
        "text");
  }

  /** Refuses a size that is over its limit. */
  public static void check(int size, int limit, String what) {
    if (size > limit) {
      throw new Refusal(
          413, "Invalid request: request (%d) exceeds %s limit (%d)".formatted(size, what, limit));
    }
  }
}
