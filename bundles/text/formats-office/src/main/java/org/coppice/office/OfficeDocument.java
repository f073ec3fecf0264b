package org.coppice.office;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.coppice.api.Progress;
import org.coppice.api.text.Document;
import org.coppice.core.text.Fidelity;
import org.coppice.core.text.WhiteSpace;
import org.jspecify.annotations.Nullable;

/** An office file's paragraphs. One with no sound translation keeps its source. */
final class OfficeDocument implements Document {
  private final OfficeFile file;
  private final Progress progress;
  private final List<String> texts;
  private List<List<Integer>> filled = List.of();

  OfficeDocument(OfficeFile file, Progress progress) throws IOException {
    this.file = file;
    this.progress = progress;
    this.texts = List.copyOf(file.paragraphs());
  }

  @Override
  public List<String> untranslated() {
    return texts;
  }

  @Override
  public void write(List<String> translations, OutputStream out) throws IOException {
    List<@Nullable String> sound = new ArrayList<>();
    for (int i = 0; i < texts.size(); i++) {
      String translation = WhiteSpace.strip(translations.get(i));
      boolean kept =
          !translation.isEmpty() && Fidelity.toCodeIn(texts.get(i)).isKeptBy(translation);
      if (!kept && !translation.isEmpty()) {
        progress.warn(
            "%s: '%.60s' is left untranslated, as the translation broke a placeholder or tag"
                .formatted(file.path, WhiteSpace.collapse(texts.get(i))));
      }
      sound.add(kept ? translation : null);
    }
    file.write(sound, out);
    filled =
        IntStream.range(0, texts.size())
            .filter(i -> sound.get(i) != null)
            .mapToObj(List::of)
            .toList();
  }

  @Override
  public Optional<Summary> summary() {
    return Optional.of(new Summary(0, filled, texts.size() - filled.size(), 0));
  }
}
