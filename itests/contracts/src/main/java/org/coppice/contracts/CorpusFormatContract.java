package org.coppice.contracts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.coppice.api.Progress;
import org.coppice.api.corpus.CorpusFormat;
import org.coppice.api.corpus.CorpusSource;
import org.coppice.api.corpus.TextPair;
import org.junit.jupiter.api.Test;

/** What every {@link CorpusFormat} must do. */
public abstract class CorpusFormatContract extends ServiceContract<CorpusFormat> {
  private static final List<TextPair> PAIRS =
      List.of(
          new TextPair("The house is red.", "Das Haus ist rot."),
          new TextPair("Size 大きさ 🙂", "Größe"),
          new TextPair("One line\u2028still", "Eine Zeile\u2028noch"),
          new TextPair("The house is red.", "Das Haus ist rot!"));

  /** Writes English-German pairs into an empty folder in this format, and says where they are. */
  protected abstract CorpusSource write(List<TextPair> pairs, Path folder) throws IOException;

  @Test
  void readsThePairsInOrder() throws IOException {
    CorpusSource source = write(PAIRS, emptyFolder());
    assertThat(service().accepts(source)).isTrue();
    assertThat(read(source)).isEqualTo(PAIRS);
  }

  @Test
  void composesAccents() throws IOException {
    CorpusSource source = write(List.of(new TextPair("cafe\u0301", "Gru\u0308n")), emptyFolder());
    assertThat(read(source)).containsExactly(new TextPair("café", "Grün"));
  }

  @Test
  void namesAFileThatIsMissing() throws IOException {
    CorpusSource source = write(PAIRS, emptyFolder());
    Files.move(source.path(), emptyFolder().resolve("elsewhere"));
    assertNames(source.path(), () -> read(source));
  }

  private List<TextPair> read(CorpusSource source) throws IOException {
    List<TextPair> pairs = new ArrayList<>();
    service()
        .read(
            source, pair -> pairs.add(new TextPair(pair.source(), pair.target())), Progress.SILENT);
    return pairs;
  }
}
