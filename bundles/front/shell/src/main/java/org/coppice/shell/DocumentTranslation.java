package org.coppice.shell;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.coppice.api.Progress;
import org.coppice.api.command.Invocation;
import org.coppice.api.corpus.CorpusSource;
import org.coppice.api.corpus.Usage;
import org.coppice.api.pipeline.TextTraits;
import org.coppice.api.text.Document;
import org.coppice.api.text.DocumentFormat;
import org.coppice.api.translate.Request;
import org.coppice.api.translate.Translation;
import org.coppice.api.translate.Translator;
import org.coppice.core.concurrent.Workers;
import org.coppice.core.io.Inputs;
import org.coppice.shell.files.DocumentFormats;
import org.coppice.shell.files.OutputGuard;
import org.coppice.shell.options.EncodingOption;
import org.coppice.shell.options.OutputOption;
import org.coppice.shell.report.DocumentReport;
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
            ? DocumentFormats.accepting(call, file).orElse(TEXT)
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
    CorpusSource source =
        new CorpusSource(
            file,
            output.file(),
            TextTraits.named(translator.sourceLanguage()),
            TextTraits.named(translator.targetLanguage()),
            encoding.charset());
    Document document = format.open(source, progress);
    List<String> texts = document.untranslated();
    List<Usage> usages = document.usages();
    List<Translation> translations;
    try (Workers workers = new Workers(call.work().threads());
        Progress.Task task = progress.start("translating", texts.size())) {
      translations =
          workers.map(
              texts.size(),
              i -> {
                task.advance(1);
                return translator
                    .translate(Request.of(texts.get(i)).withUsage(usages.get(i)))
                    .get(0);
              });
    }
    output.writeBytes(
        call,
        out ->
            document.write(
                translations.stream().map(Translation::text).toList(),
                translations.stream().map(Translation::origin).toList(),
                out));
    Path written = Objects.requireNonNullElse(output.file(), file);
    progress.info(
        written.getFileName() + ": " + DocumentReport.of(document.summary(), translations));
  }
}
