package org.coppice.api.text;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** A vocabulary that takes new words. One thread adds, and no other reads meanwhile. */
@ProviderType
public interface GrowingVocabulary extends Vocabulary {
  /** The id of a spelling, which is the next free id if the word is new. */
  int add(String word);

  /** The ids of a sentence, adding the words that are new. */
  default int[] addAll(List<String> words) {
    int[] ids = new int[words.size()];
    for (int i = 0; i < ids.length; i++) {
      ids[i] = add(words.get(i));
    }
    return ids;
  }
}
