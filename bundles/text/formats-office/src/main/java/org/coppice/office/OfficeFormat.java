package org.coppice.office;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.coppice.api.CoppiceException;
import org.coppice.api.Progress;
import org.coppice.api.corpus.CorpusFormat;
import org.coppice.api.corpus.CorpusSource;
import org.coppice.api.corpus.TextPair;
import org.coppice.api.text.Document;
import org.coppice.api.text.DocumentFormat;
import org.coppice.core.document.Twins;

/** An office format. This class loads none of Okapi, as every input is offered to it. */
abstract class OfficeFormat implements CorpusFormat, DocumentFormat {
  private final String extension;

  OfficeFormat(String extension) {
    this.extension = extension;
  }

  @Override
  public boolean accepts(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith("." + extension)
        && !Files.isDirectory(file);
  }

  /** A workbook with no twin is left to the formats that read its columns as a table. */
  @Override
  public boolean accepts(CorpusSource source) throws IOException {
    return accepts(source.path()) && (!extension.equals("xlsx") || Twins.find(source).isPresent());
  }

  @Override
  public List<Path> companions(Path file) throws IOException {
    return Twins.candidates(file);
  }

  @Override
  public Document open(CorpusSource source, Progress progress) throws IOException {
    Path output = source.targetPath();
    if (output != null && Files.exists(output) && Files.isSameFile(output, source.path())) {
      throw new CoppiceException(
          output + ": it holds the source texts, and is unchanged; choose another --output");
    }
    return new OfficeDocument(
        OfficeFile.read(source.path(), extension, source.sourceLanguage(), source.targetLanguage()),
        progress);
  }

  /** Paragraphs have no keys, so twins are paired only if they have as many. */
  @Override
  public void read(CorpusSource source, Consumer<TextPair> pairs, Progress progress)
      throws IOException {
    Twins twins = Twins.of(source);
    List<String> from =
        OfficeFile.read(twins.source(), extension, source.sourceLanguage(), null).paragraphs();
    List<String> into =
        OfficeFile.read(twins.target(), extension, source.targetLanguage(), null).paragraphs();
    if (from.size() != into.size()) {
      progress.warn(
          "%s has %d paragraphs, but %s has %d, so they are left out; make them alike"
              .formatted(twins.source(), from.size(), twins.target(), into.size()));
      progress.count(Twins.UNALIGNED, from.size());
      return;
    }
    IntStream.range(0, from.size())
        .forEach(i -> pairs.accept(new TextPair(from.get(i), into.get(i))));
    progress.info(
        twins.target().getFileName()
            + ": "
            + from.size()
            + (from.size() == 1 ? " pair" : " pairs"));
  }
}
