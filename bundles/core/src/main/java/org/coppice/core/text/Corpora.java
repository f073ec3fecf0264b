package org.coppice.core.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.coppice.api.CoppiceException;
import org.coppice.api.Lease;
import org.coppice.api.Progress;
import org.coppice.api.Services;
import org.coppice.api.corpus.CorpusFormat;
import org.coppice.api.corpus.CorpusSource;
import org.coppice.api.corpus.TextPair;
import org.coppice.core.io.Inputs;

/** Reads a corpus with whichever {@link CorpusFormat} accepts it. */
public final class Corpora {
  /** The name of the count of a table's rows whose cells do not fit its columns. */
  public static final String IRREGULAR = "with the wrong number of cells";

  /** The name of the count of entries that were skipped because they break their file's syntax. */
  public static final String MALFORMED = "malformed";

  private Corpora() {}

  /** Whether some format accepts the source. */
  public static boolean isReadable(Services services, CorpusSource source) throws IOException {
    return formatOf(services, source).isPresent();
  }

  /** The other files that reading a corpus file may involve. */
  public static List<Path> companions(Services services, Path file) throws IOException {
    Optional<String> name = formatOf(services, new CorpusSource(file, null, null, null, null));
    if (name.isEmpty()) {
      return List.of();
    }
    try (Lease<CorpusFormat> format = services.lease(CorpusFormat.class, name.get())) {
      return format.get().companions(file);
    }
  }

  /** Streams the pairs. A source that no format accepts gets an error that lists the formats. */
  public static void read(
      Services services, CorpusSource source, Consumer<TextPair> pairs, Progress progress)
      throws IOException {
    if (!Files.exists(source.path())) {
      throw new CoppiceException(source.path() + ": no such file; check the path");
    }
    if (source.targetPath() == null
        && Files.readAttributes(source.path(), BasicFileAttributes.class).isOther()) {
      readPipe(services, source, pairs, progress);
      return;
    }
    Optional<String> name = formatOf(services, source);
    if (name.isEmpty()) {
      throw new CoppiceException(
          source.path()
              + ": this is in none of the formats "
              + String.join(", ", services.names(CorpusFormat.class))
              + "; for one language a file, use --source and --target");
    }
    try (Lease<CorpusFormat> format = services.lease(CorpusFormat.class, name.get())) {
      format.get().read(source, pairs, progress);
    }
  }

  /** Streams the pairs of several corpora, one after another, and sums their counts. */
  public static void readAll(
      Services services, List<CorpusSource> sources, Consumer<TextPair> pairs, Progress progress)
      throws IOException {
    SummedCounts summed = new SummedCounts(progress);
    for (CorpusSource source : sources) {
      read(services, source, pairs, summed.next());
    }
    if (sources.size() > 1
        && sources.stream()
            .allMatch(one -> one.sourceLanguage() == null && one.targetLanguage() == null)) {
      progress.warn("no languages were named, so each corpus was read in its own direction");
    }
  }

  /** Formats read a file more than once, so a pipe goes to a file first. */
  private static void readPipe(
      Services services, CorpusSource source, Consumer<TextPair> pairs, Progress progress)
      throws IOException {
    Path copy = Files.createTempFile("coppice-piped-", "");
    try (InputStream in = Inputs.open(source.path());
        OutputStream out = Files.newOutputStream(copy)) {
      in.transferTo(out);
      read(services, source.at(copy, null), pairs, progress);
    } finally {
      Files.delete(copy);
    }
  }

  private static Optional<String> formatOf(Services services, CorpusSource source)
      throws IOException {
    for (String name : services.names(CorpusFormat.class)) {
      try (Lease<CorpusFormat> format = services.lease(CorpusFormat.class, name)) {
        if (format.get().accepts(source)) {
          return Optional.of(name);
        }
      }
    }
    return Optional.empty();
  }
}
