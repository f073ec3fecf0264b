package org.coppice.core.confidence;

import java.util.stream.IntStream;

/** How little editing turns one text into another. */
public final class EditSimilarity {
  private EditSimilarity() {}

  /** One less the Levenshtein distance in characters over the longer length: from 0 to 1. */
  public static double of(String one, String other) {
    int[] from = one.codePoints().toArray();
    int[] to = other.codePoints().toArray();
    int[] row = IntStream.rangeClosed(0, to.length).toArray();
    for (int letter : from) {
      int diagonal = row[0]++;
      for (int j = 1; j <= to.length; j++) {
        int above = row[j];
        row[j] =
            Math.min(diagonal + (letter == to[j - 1] ? 0 : 1), 1 + Math.min(above, row[j - 1]));
        diagonal = above;
      }
    }
    return 1 - row[to.length] / (double) Math.max(1, Math.max(from.length, to.length));
  }
}
