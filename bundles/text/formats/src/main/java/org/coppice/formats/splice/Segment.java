package org.coppice.formats.splice;

import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import org.coppice.formats.common.Blanks;

/**
 * A text, and the characters of the file that its translation replaces.
 *
 * @param kind what it is in the file, such as "h2"; twin files are aligned by this
 */
public record Segment(int start, int end, CodedText text, Spelling spelling, String kind) {
  /** The kind of an empty place in a bilingual file, whose text stands elsewhere. */
  public static final String TARGET = "target";

  /**
   * What replaces it, if there is a sound translation. A text that comes back as it was keeps its
   * characters, with their escapes and line breaks.
   *
   * @param blank its index in {@code blanks}
   */
  public Optional<String> written(
      Blanks blanks, int blank, List<String> translations, Splice file) {
    Optional<String> translation = blanks.filled(blank, translations);
    if (translation.isEmpty()) {
      return Optional.empty();
    }
    if (!kind.equals(TARGET)
        && translation.get().equals(Normalizer.normalize(text.text(), Normalizer.Form.NFC))) {
      return Optional.of(file.slice(start, end));
    }
    Optional<List<Run>> runs =
        text.restore(
            translation.get(), code -> file.slice(code.start(), code.end()) + code.added());
    if (runs.isEmpty()) {
      blanks.refuse(blank);
    }
    return runs.map(spelling::write);
  }
}
