package org.coppice.lm;

import java.util.Map;

/**
 * How ARPA files spell words. A word of the text that looks like a marker gets a backslash before
 * it, and so does one that looks like such an escape.
 */
final class ArpaWords {
  private static final Map<String, Integer> MARKERS =
      Map.of(
          "<unk>", NgramTrie.UNKNOWN,
          "<UNK>", NgramTrie.UNKNOWN,
          "<s>", NgramTrie.START,
          "</s>", NgramTrie.END);

  private ArpaWords() {}

  /** The number of each marker's spelling. */
  static Map<String, Integer> markers() {
    return MARKERS;
  }

  static String escape(String word) {
    return looksLikeMarker(word) ? "\\" + word : word;
  }

  /** The word behind a token that is not itself a marker. */
  static String unescape(String token) {
    return looksLikeMarker(token) ? token.substring(1) : token;
  }

  private static boolean looksLikeMarker(String word) {
    int start = 0;
    while (word.startsWith("\\", start)) {
      start++;
    }
    return MARKERS.containsKey(word.substring(start));
  }
}
