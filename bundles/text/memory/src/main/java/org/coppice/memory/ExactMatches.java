package org.coppice.memory;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.coppice.api.corpus.TextPair;
import org.coppice.api.translate.Translation;
import org.coppice.core.text.Fidelity;
import org.coppice.core.text.Tokens;
import org.coppice.core.text.WhiteSpace;
import org.jspecify.annotations.Nullable;

/** Translations that people have given for whole texts. Thread-safe. */
public final class ExactMatches {
  /** A translation, and whether it is a correction or a training pair's. */
  public record Match(String text, Translation.Origin origin) {}

  private final Map<String, String> corrections = new HashMap<>();
  private final @Nullable TranslationMemory memory;

  /**
   * Matches from corrections, and failing that from a memory.
   *
   * @param corrections oldest first; the newest of a source wins
   */
  public ExactMatches(List<TextPair> corrections, @Nullable TranslationMemory memory) {
    this.memory = memory;
    for (TextPair pair : corrections) {
      this.corrections.put(WhiteSpace.collapse(pair.source()), WhiteSpace.strip(pair.target()));
    }
  }

  /**
   * A text's translation, on one line if the text is. One from the memory that has other
   * placeholders or tags than the text is passed over.
   */
  public Optional<Match> find(String text) {
    Optional<String> found =
        corrections.isEmpty()
            ? Optional.empty()
            : Optional.ofNullable(corrections.get(WhiteSpace.collapse(text)));
    Translation.Origin origin =
        found.isPresent() ? Translation.Origin.CORRECTION : Translation.Origin.EXACT;
    if (found.isEmpty() && memory != null) {
      found = memory.find(text).filter(target -> Fidelity.toCodeIn(text).isKeptBy(target));
    }
    return found
        .map(target -> text.contains("\n") ? target : String.join(" ", Tokens.split(target)))
        .map(target -> new Match(target, origin));
  }
}
