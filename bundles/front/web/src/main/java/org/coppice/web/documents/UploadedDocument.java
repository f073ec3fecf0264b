package org.coppice.web.documents;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.coppice.api.CoppiceException;
import org.coppice.api.Lease;
import org.coppice.api.Progress;
import org.coppice.api.Services;
import org.coppice.api.corpus.CorpusSource;
import org.coppice.api.corpus.Usage;
import org.coppice.api.pipeline.TextTraits;
import org.coppice.api.text.Document;
import org.coppice.api.text.DocumentFormat;
import org.coppice.api.translate.Request;
import org.coppice.api.translate.Translation;
import org.coppice.core.document.Documents;
import org.coppice.core.document.FilledDocument;
import org.coppice.web.http.ApiRequest;
import org.coppice.web.http.FileLimits;
import org.coppice.web.http.Limits;
import org.coppice.web.http.Refusal;
import org.coppice.web.http.Upload;
import org.coppice.web.served.Direction;
import org.coppice.web.served.ServerContext;
import org.jspecify.annotations.Nullable;

/** An upload as a document. A format reads it from a private folder, which each use deletes. */
public final class UploadedDocument {
  /**
   * A file with its translations filled in.
   *
   * @param report what became of its entries, in words
   */
  public record Filled(String name, byte[] content, String report, List<String> warnings) {}

  /** Gives one translation for each request. */
  @FunctionalInterface
  public interface Translations {
    List<Translation> of(List<Request> requests) throws IOException;
  }

  @FunctionalInterface
  private interface Use<T> {
    T of(Document document, Warnings warnings) throws IOException;
  }

  /** Messages name the file as the caller knows it, and not where it lies. */
  private record Warnings(Path folder, List<String> messages) implements Progress {
    String local(@Nullable String message) {
      return String.valueOf(message).replace(folder + File.separator, "");
    }

    @Override
    public void warn(String message) {
      messages.add(local(message));
    }
  }

  private final ServerContext server;
  private final Upload upload;
  private final @Nullable Charset encoding;

  private UploadedDocument(ServerContext server, Upload upload, @Nullable Charset encoding) {
    this.server = server;
    this.upload = upload;
    this.encoding = encoding;
  }

  /** The parameter {@code file}, in the {@code encoding} if one is given. */
  public static UploadedDocument of(ServerContext server, ApiRequest call) {
    Upload upload = call.parameters().file();
    if (upload.bytes().length == 0) {
      throw Refusal.invalid("empty file");
    }
    Limits.check(upload.bytes().length, server.limits().files().bytes(), "file size");
    String encoding = call.parameters().text("encoding", "");
    try {
      return new UploadedDocument(
          server, upload, encoding.isEmpty() ? null : Charset.forName(encoding));
    } catch (IllegalArgumentException e) {
      throw Refusal.invalid("there is no encoding '" + encoding + "'");
    }
  }

  /** What the file needs translated between two languages. */
  public List<Request> segments(@Nullable String source, String target) throws IOException {
    return use(source, target, (document, warnings) -> requests(document));
  }

  /** The translated file. */
  public Filled fill(Direction way, Translations translations) throws IOException {
    return use(
        way.first().source(),
        way.target(),
        (document, warnings) -> {
          FilledDocument filled = new FilledDocument(document, translations.of(requests(document)));
          ByteArrayOutputStream out = new ByteArrayOutputStream();
          filled.write(out);
          return new Filled(
              translatedName(way.target()),
              out.toByteArray(),
              filled.report().description(),
              List.copyOf(warnings.messages()));
        });
  }

  /** As LibreTranslate names it, but a filled template is a catalogue. */
  private String translatedName(String target) {
    String name = upload.name().replaceFirst("\\.gz$", "").replaceFirst("\\.pot$", ".po");
    int dot = name.contains(".") ? name.lastIndexOf('.') : name.length();
    return name.substring(0, dot)
        + "_"
        + target.replaceAll("[^A-Za-z0-9-]", "_")
        + name.substring(dot);
  }

  private List<Request> requests(Document document) {
    List<String> texts = document.untranslated();
    List<Usage> usages = document.usages();
    Limits.check(texts.stream().mapToInt(String::length).sum(), FileLimits.CHARACTERS, "file text");
    texts.forEach(text -> server.limits().check(List.of(text)));
    return IntStream.range(0, texts.size())
        .mapToObj(i -> Request.of(texts.get(i)).withUsage(usages.get(i)))
        .toList();
  }

  private <T> T use(@Nullable String source, String target, Use<T> use) throws IOException {
    return server.withScratch(
        Progress.SILENT,
        work -> {
          Warnings warnings = new Warnings(work.scratch(), new CopyOnWriteArrayList<>());
          Path file = Files.write(work.scratch().resolve(upload.name()), upload.bytes());
          CorpusSource input =
              new CorpusSource(
                  file,
                  null,
                  source == null ? null : TextTraits.named(source),
                  TextTraits.named(target),
                  encoding);
          try {
            return open(input, warnings, use);
          } catch (CoppiceException e) {
            throw new Refusal(
                400,
                warnings.local(e.getMessage()).replace("--encoding", "the parameter encoding"));
          }
        });
  }

  private <T> T open(CorpusSource input, Warnings warnings, Use<T> use) throws IOException {
    Services services = server.platform().services();
    Optional<String> name = Documents.formatOf(services, input.path());
    if (name.isPresent()) {
      try (Lease<DocumentFormat> format = services.lease(DocumentFormat.class, name.get())) {
        return use.of(format.get().open(input, warnings), warnings);
      }
    }
    if (!upload.name().toLowerCase(Locale.ROOT).endsWith(TextDocument.EXTENSION)) {
      throw Refusal.invalid(
          "file format not supported; this server reads "
              + String.join(" ", Extensions.of(services)));
    }
    return use.of(TextDocument.read(upload, encoding), warnings);
  }
}
