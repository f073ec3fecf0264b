package org.coppice.shell;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.coppice.api.Progress;
import org.coppice.api.command.Invocation;
import org.coppice.api.text.Document;
import org.coppice.api.text.DocumentFormat;
import org.coppice.api.translate.Translator;
import org.coppice.core.document.Documents;
import org.coppice.core.document.FilledDocument;
import org.coppice.core.io.Inputs;
import org.coppice.shell.files.OutputGuard;
import org.coppice.shell.options.EncodingOption;
import org.coppice.shell.options.OutputOption;
import org.jspecify.annotations.Nullable;

/** The part of {@code translate} that fills in a translator's file. */
record DocumentTranslation(String name, DocumentFormat format, Path file) {
  /** The format that means lines of plain text. */
  static final String TEXT = "text";

  /**
   * The document that the input is, if it is one.
   *
   * @param file the input, or null for standard input
   * @param named the format that the user named
   */
  static Optional<DocumentTranslation> of(
      Invocation call, @Nullable Path file, @Nullable String named) throws IOException {
    boolean regular = file != null && Files.isRegularFile(file);
    String name =
        named == null && file != null && regular
            ? Documents.formatOf(call.services(), file).orElse(TEXT)
            : named;
    if (name == null || name.equals(TEXT)) {
      return Optional.empty();
    }
    DocumentFormat format = call.service(DocumentFormat.class, name);
    if (file != null && regular) {
      return Optional.of(new DocumentTranslation(name, format, file));
    }
    Path copy = call.work().scratch().resolve("input");
    try (InputStream piped = file == null ? null : Inputs.open(file)) {
      Files.copy(piped == null ? call.in() : piped, copy);
    }
    return Optional.of(new DocumentTranslation(name, format, copy));
  }

  void checkOutput(Invocation call, @Nullable Path output) throws IOException {
    if (output != null) {
      new OutputGuard(output).checkForDocument(call, name, format, file);
    }
  }

  void run(Invocation call, Translator translator, EncodingOption encoding, OutputOption output)
      throws IOException {
    Progress progress = call.work().progress();
    Document document =
        format.open(
            Documents.source(file, output.file(), translator, encoding.charset()), progress);
    FilledDocument filled =
        Documents.translate(document, translator, call.work().threads(), progress);
    output.writeBytes(call, filled::write);
    Path written = Objects.requireNonNullElse(output.file(), file);
    progress.info(written.getFileName() + ": " + filled.report().description());
  }
}
