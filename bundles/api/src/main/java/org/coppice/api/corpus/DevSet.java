package org.coppice.api.corpus;

import java.util.List;

/**
 * Held-out sentences to tune on.
 *
 * @param references for each source sentence, its one or more translations
 */
public record DevSet(List<int[]> sources, List<List<int[]>> references) {
  /** The number of sentences. */
  public int size() {
    return sources.size();
  }
}
