package org.coppice.api.corpus;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** Sentences as word ids, without markers. Immutable and thread-safe. */
@ProviderType
public interface Sentences {
  /** How many there are. */
  int size();

  /** The words of one, which the caller must not change. */
  int[] get(int index);

  /** A view of a list. */
  static Sentences of(List<int[]> sentences) {
    return new Sentences() {
      @Override
      public int size() {
        return sentences.size();
      }

      @Override
      public int[] get(int index) {
        return sentences.get(index);
      }
    };
  }
}
