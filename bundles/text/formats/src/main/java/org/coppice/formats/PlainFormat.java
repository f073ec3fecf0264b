package org.coppice.formats;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Consumer;
import org.coppice.api.CoppiceException;
import org.coppice.api.Progress;
import org.coppice.api.Services;
import org.coppice.api.corpus.CorpusFormat;
import org.coppice.api.corpus.CorpusSource;
import org.coppice.api.corpus.TextPair;
import org.coppice.core.io.LineReader;
import org.coppice.formats.common.FileKind;
import org.coppice.formats.common.TextFile;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** Two files whose lines translate each other. Empty lines are passed on, to keep the count. */
@Component(property = Services.NAME + "=plain")
public final class PlainFormat implements CorpusFormat {
  @Override
  public boolean accepts(CorpusSource source) throws IOException {
    if (source.targetPath() == null) {
      return false;
    }
    FileKind kind = FileKind.of(source.path());
    return kind != FileKind.PROPERTIES && kind != FileKind.SGML && !kind.hasTwin();
  }

  @Override
  public void read(CorpusSource source, Consumer<TextPair> pairs, Progress progress)
      throws IOException {
    Path targetPath = Objects.requireNonNull(source.targetPath());
    try (LineReader sources = open(source.path(), source.encoding(), progress);
        LineReader targets = open(targetPath, source.encoding(), progress)) {
      while (true) {
        String left = sources.next();
        String right = targets.next();
        if (left == null && right == null) {
          return;
        }
        if (left == null || right == null) {
          throw new CoppiceException(
              "%s has %d lines, but %s has %d; each line must translate the same line of the other"
                  .formatted(source.path(), count(sources), targetPath, count(targets)));
        }
        pairs.accept(new TextPair(left, right));
      }
    }
  }

  /** A pipe can be read only once, so its encoding is judged by its start. */
  private static LineReader open(Path file, @Nullable Charset encoding, Progress progress)
      throws IOException {
    return Files.isRegularFile(file)
        ? TextFile.of(file, encoding, progress).lines()
        : LineReader.open(file, encoding, progress);
  }

  private static long count(LineReader lines) {
    while (lines.next() != null) {}
    return lines.lineNumber();
  }
}
