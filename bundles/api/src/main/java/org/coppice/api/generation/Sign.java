package org.coppice.api.generation;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** A word or phrase with its features and semantic indices. Immutable. */
@ProviderType
public interface Sign {
  /** Its orthography, before morphemes are joined. */
  List<String> words();

  /** Its category and features, in the grammar's notation. */
  String category();

  /** Where the rule that combined its parts, or its lexical entry, is written, and its text. */
  String rule();

  /**
   * The numbers, from 0 and ascending, of the indices that it shows. Two signs that both show
   * indices combine only if they share one. The caller must not change the array.
   */
  int[] indices();

  /** A key that is equal for signs that combine alike, whatever their words. */
  Object state();
}
