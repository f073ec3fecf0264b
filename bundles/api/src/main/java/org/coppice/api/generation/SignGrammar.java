package org.coppice.api.generation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** A written grammar of one language, for parsing and for generation. Immutable and thread-safe. */
@ProviderType
public interface SignGrammar extends GenerationGrammar {
  /**
   * Parses a line.
   *
   * @param tokenized whether words are just what lies between spaces; otherwise punctuation and an
   *     initial capital that the grammar does not know are set aside
   */
  Parses parse(String line, boolean tokenized);

  /** The bag of these words, at least one. A word that has no sign is named in its warnings. */
  Bag bag(List<BagWord> words, Bracketing start);

  /** Why no lexical entry fits a word, if none does. */
  Optional<String> check(BagWord word);

  /**
   * Writes the translation of a line as text, with that line's initial capital and final stop.
   *
   * @param source the parses of the line, by any grammar
   */
  String spellLike(List<String> words, Parses source);

  /** What the grammar holds, such as its numbers of rules and words. */
  Map<String, Long> counts();
}
