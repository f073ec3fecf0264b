package org.coppice.api.corpus;

import java.util.List;

/**
 * A bitext with word links. Immutable and thread-safe.
 *
 * @param links the links of each pair; the list may read them from disk on demand
 */
public record AlignedCorpus(Bitext text, List<Links> links) {
  /** Checks that every pair has its links. */
  public AlignedCorpus {
    if (text.size() != links.size()) {
      throw new IllegalArgumentException(text.size() + " pairs, links for " + links.size());
    }
  }

  /** The number of pairs. */
  public int size() {
    return text.size();
  }

  /** One pair. */
  public AlignedPair pair(int index) {
    return new AlignedPair(text.source().get(index), text.target().get(index), links.get(index));
  }
}
