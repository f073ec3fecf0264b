package org.coppice.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.coppice.api.Lease;
import org.coppice.api.Progress;
import org.coppice.api.Services;
import org.coppice.api.corpus.CorpusFormat;
import org.coppice.api.corpus.CorpusSource;
import org.coppice.api.text.Document;
import org.coppice.api.text.DocumentFormat;
import org.coppice.core.text.Corpora;
import org.coppice.formats.gettext.MoFormat;
import org.coppice.formats.gettext.PoFormat;
import org.coppice.formats.properties.PropertiesFormat;
import org.coppice.formats.prose.HtmlFormat;
import org.coppice.formats.prose.MarkdownFormat;
import org.coppice.formats.prose.SrtFormat;
import org.coppice.formats.prose.VttFormat;
import org.coppice.formats.qt.QtFormat;
import org.coppice.formats.resource.AndroidFormat;
import org.coppice.formats.resource.AppleFormat;
import org.coppice.formats.resource.JsonFormat;
import org.coppice.formats.resource.YamlFormat;
import org.coppice.formats.sgml.SgmlFormat;
import org.coppice.formats.table.CsvFormat;
import org.coppice.formats.table.TableFormat;
import org.coppice.formats.xml.TmxFormat;
import org.coppice.formats.xml.XliffFormat;
import org.junit.jupiter.api.Assumptions;

/** All the formats without a framework, with what they report. */
final class Formats implements Services, Progress {
  final Map<String, Long> counts = new TreeMap<>();
  final List<String> warnings = new ArrayList<>();
  String summary = "";

  private final Map<String, CorpusFormat> formats =
      new TreeMap<>(
          Map.of(
              "plain", new PlainFormat(),
              "folder", new FolderFormat(this),
              "archive", new ArchiveFormat(this),
              "table", new TableFormat(),
              "po", new PoFormat(),
              "mo", new MoFormat(),
              "properties", new PropertiesFormat(),
              "sgml", new SgmlFormat(),
              "tmx", new TmxFormat(),
              "xliff", new XliffFormat()));

  private final Map<String, DocumentFormat> documents =
      new TreeMap<>(Map.of("csv", new CsvFormat()));

  Formats() {
    formats.putAll(
        Map.of(
            "json",
            new JsonFormat(),
            "yaml",
            new YamlFormat(),
            "android",
            new AndroidFormat(),
            "strings",
            new AppleFormat(),
            "qt",
            new QtFormat(),
            "html",
            new HtmlFormat(),
            "markdown",
            new MarkdownFormat(),
            "srt",
            new SrtFormat(),
            "vtt",
            new VttFormat()));
    formats.forEach(
        (name, format) -> {
          if (format instanceof DocumentFormat filling) {
            documents.put(name, filling);
          }
        });
  }

  /** The pairs as "source=target". */
  List<String> read(CorpusSource source) throws IOException {
    List<String> pairs = new ArrayList<>();
    Corpora.read(this, source, pair -> pairs.add(pair.source() + "=" + pair.target()), this);
    return pairs;
  }

  List<String> read(Path path, String from, String to) throws IOException {
    return read(new CorpusSource(path, null, from, to, null));
  }

  List<String> read(Path path) throws IOException {
    return read(path, null, null);
  }

  /** A document, filled from English into German by a stand-in for a translator. */
  byte[] fill(Path file, UnaryOperator<String> translator) throws IOException {
    return fill(new CorpusSource(file, null, "en", "de", null), translator);
  }

  /** The text that would replace an output, with each new translation in guillemets. */
  String update(Path input, Path output, String language) throws IOException {
    return new String(
        fill(new CorpusSource(input, output, "en", language, null), text -> "«" + text + "»"),
        StandardCharsets.UTF_8);
  }

  byte[] fill(CorpusSource source, UnaryOperator<String> translator) throws IOException {
    Path file = source.path();
    for (DocumentFormat format : documents.values()) {
      if (format.accepts(file)) {
        Document document = format.open(source, this);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        document.write(document.untranslated().stream().map(translator).toList(), out);
        Document.Summary done = document.summary().orElseThrow();
        summary =
            "%d kept, %d filled, %d unfilled, %d obsolete"
                .formatted(done.kept(), done.filled().size(), done.unfilled(), done.obsolete());
        return out.toByteArray();
      }
    }
    throw new AssertionError(file + " is no document");
  }

  /** A document in UTF-8, with each translation in guillemets. */
  String fill(Path file) throws IOException {
    return new String(fill(file, text -> "«" + text + "»"), StandardCharsets.UTF_8);
  }

  /** Runs one of gettext's tools, which must succeed, and returns what it prints. */
  static String run(Object... command) throws IOException, InterruptedException {
    Process process;
    try {
      process =
          new ProcessBuilder(Stream.of(command).map(Object::toString).toList())
              .redirectErrorStream(true)
              .start();
    } catch (IOException e) {
      Assumptions.assumeTrue("true".equals(System.getenv("CI")), "gettext is absent");
      throw e;
    }
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }

  @Override
  public <S> Lease<S> lease(Class<S> kind, String name) {
    return new Lease<>() {
      @Override
      public S get() {
        return kind.cast(formats.get(name));
      }

      @Override
      public String origin() {
        return name;
      }

      @Override
      public void close() {}
    };
  }

  @Override
  public List<String> names(Class<?> kind) {
    return List.copyOf(formats.keySet());
  }

  @Override
  public void warn(String message) {
    warnings.add(message);
  }

  @Override
  public void count(String name, long value) {
    counts.merge(name, value, Long::sum);
  }
}
