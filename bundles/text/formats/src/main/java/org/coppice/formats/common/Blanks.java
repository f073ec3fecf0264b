package org.coppice.formats.common;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.coppice.api.Progress;
import org.coppice.core.text.Fidelity;
import org.coppice.core.text.WhiteSpace;
import org.jspecify.annotations.Nullable;

/** The texts of a document that await translation. Each keeps the white space at its ends. */
public final class Blanks {
  private final Path file;
  private final Progress progress;
  private final List<String> texts = new ArrayList<>();

  /** None yet. */
  public Blanks(Path file, Progress progress) {
    this.file = file;
    this.progress = progress;
  }

  /** Adds a text, and returns its index. */
  public int add(String text) {
    texts.add(text);
    return texts.size() - 1;
  }

  /** What the translator is given. */
  public List<String> sources() {
    return texts.stream().map(Tally::clean).toList();
  }

  /** A text's translation, unless that has broken a placeholder or a tag. */
  public Optional<String> filled(int index, List<String> translations) {
    String text = texts.get(index);
    String source = Tally.clean(text);
    String translation = WhiteSpace.strip(translations.get(index));
    if (translation.isEmpty() != source.isEmpty()
        || !Fidelity.toCodeIn(source).isKeptBy(translation)) {
      refuse(index);
      return Optional.empty();
    }
    return Optional.of(
        text.substring(0, WhiteSpace.contentStart(text))
            + translation
            + text.substring(WhiteSpace.contentEnd(text)));
  }

  /** Warns that a text stays untranslated. */
  public void refuse(int index) {
    String text = WhiteSpace.collapse(texts.get(index));
    progress.warn(
        "%s: '%.60s' is left untranslated, as the translation broke a placeholder or tag"
            .formatted(file, text));
  }

  /** Warns if the file is meant for another language than the translator's. */
  public void checkLanguage(@Nullable String declared, @Nullable String translator) {
    if (declared != null && translator != null && !Languages.same(declared, translator)) {
      progress.warn(file + " is for " + declared + ", but the model translates into " + translator);
    }
  }
}
