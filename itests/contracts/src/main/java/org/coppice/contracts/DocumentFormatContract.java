package org.coppice.contracts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.coppice.api.Progress;
import org.coppice.api.corpus.CorpusSource;
import org.coppice.api.text.Document;
import org.coppice.api.text.DocumentFormat;
import org.junit.jupiter.api.Test;

/** What every {@link DocumentFormat} must do. */
public abstract class DocumentFormatContract extends ServiceContract<DocumentFormat> {
  private static final List<String> TEXTS = List.of("The house is red.", "Size 大きさ 🙂");

  /**
   * Writes English texts that lack a German translation into an empty folder, and returns the file.
   */
  protected abstract Path write(List<String> texts, Path folder) throws IOException;

  @Test
  void findsTheUntranslatedTextsInOrder() throws IOException {
    Path file = write(TEXTS, emptyFolder());

    assertThat(service().accepts(file)).isTrue();
    assertThat(open(file).untranslated()).isEqualTo(TEXTS);
  }

  @Test
  void writesTheTranslationsAndLeavesItsInputAlone() throws IOException {
    Path file = write(TEXTS, emptyFolder());
    byte[] before = Files.readAllBytes(file);

    assertThat(translated(file, "Das Haus ist rot.", "Format"))
        .content(StandardCharsets.UTF_8)
        .containsSubsequence("Das Haus ist rot.", "Format");
    assertThat(file).hasBinaryContent(before);
  }

  @Test
  void noTranslationBreaksTheFile() throws IOException {
    Path result =
        translated(write(TEXTS, emptyFolder()), "a \"quote\" & <b> ]]> \\u", "two\nlines = \\");

    assertThat(open(result).untranslated()).hasSizeLessThanOrEqualTo(TEXTS.size());
  }

  @Test
  void namesAFileThatIsMissing() throws IOException {
    Path file = write(TEXTS, emptyFolder());
    Files.delete(file);

    assertNames(file, () -> open(file));
  }

  private Document open(Path file) throws IOException {
    return service().open(new CorpusSource(file, null, "en", "de", null), Progress.SILENT);
  }

  private Path translated(Path file, String... translations) throws IOException {
    Path result = emptyFolder().resolve(file.getFileName());
    try (OutputStream out = Files.newOutputStream(result)) {
      open(file).write(List.of(translations), out);
    }
    return result;
  }
}
