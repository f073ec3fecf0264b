package org.coppice.api.text;

import java.util.Arrays;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Numbers the words of a model, in both languages. Ids are dense and never change.
 *
 * <p>The first {@value #FIRST_WORD} ids are markers that no spelling maps to, so {@code <s>} in a
 * user's text is an ordinary word. An id at or past {@link #size} is a word that only the current
 * sentence knows; models treat it as unknown. Safe for concurrent reads.
 */
@ProviderType
public interface Vocabulary {
  /** No word: the answer for an unknown spelling, and the partner of an unlinked word. */
  int NONE = 0;

  /** The start of a sentence. */
  int START = 1;

  /** The end of a sentence. */
  int END = 2;

  /** The lowest id of a real word. */
  int FIRST_WORD = 3;

  /** One more than the highest id. */
  int size();

  /** The id of a spelling, or {@link #NONE}. */
  int id(String word);

  /** The spelling of an id. The markers print as {@code <unk>}, {@code <s>} and {@code </s>}. */
  String word(int id);

  /** The spellings of a sentence. */
  default List<String> words(int[] ids) {
    return Arrays.stream(ids).mapToObj(this::word).toList();
  }
}
