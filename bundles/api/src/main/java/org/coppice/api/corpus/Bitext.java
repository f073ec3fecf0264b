package org.coppice.api.corpus;

import org.coppice.api.text.Vocabulary;

/** Sentences and their translations, by index. */
public record Bitext(Vocabulary vocabulary, Sentences source, Sentences target) {
  /** Checks that the sides are equally long. */
  public Bitext {
    if (source.size() != target.size()) {
      throw new IllegalArgumentException(source.size() + " sources, " + target.size() + " targets");
    }
  }

  /** The number of pairs. */
  public int size() {
    return source.size();
  }
}
