package org.coppice.core.document;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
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
import org.coppice.api.translate.Translator;
import org.coppice.core.concurrent.Workers;
import org.coppice.core.text.WhiteSpace;
import org.jspecify.annotations.Nullable;

/** Finds the format of a document, and translates what it lacks. */
public final class Documents {
  private Documents() {}

  /** The name of the format that accepts a regular file. */
  public static Optional<String> formatOf(Services services, Path file) throws IOException {
    for (String name : services.names(DocumentFormat.class)) {
      try (Lease<DocumentFormat> format = services.lease(DocumentFormat.class, name)) {
        if (format.get().accepts(file)) {
          return Optional.of(name);
        }
      }
    }
    return Optional.empty();
  }

  /** What a format opens: the input, the file that the result will replace, and the languages. */
  public static CorpusSource source(
      Path input, @Nullable Path output, Translator translator, @Nullable Charset encoding) {
    return new CorpusSource(
        input,
        output,
        TextTraits.named(translator.sourceLanguage()),
        TextTraits.named(translator.targetLanguage()),
        encoding);
  }

  /** Translates each of a document's untranslated texts. */
  public static FilledDocument translate(
      Document document, Translator translator, int threads, Progress progress) {
    List<String> texts = document.untranslated();
    List<Usage> usages = document.usages();
    try (Workers workers = new Workers(threads);
        Progress.Task task = progress.start("translating", texts.size())) {
      List<Translation> translations =
          workers.map(
              texts.size(),
              i -> {
                task.advance(1);
                return translator
                    .translate(Request.of(texts.get(i)).withUsage(usages.get(i)))
                    .get(0);
              });
      for (int i = 0; i < texts.size(); i++) {
        for (String warning : translations.get(i).warnings()) {
          progress.warn("in '" + WhiteSpace.collapse(texts.get(i)) + "', " + warning);
        }
      }
      return new FilledDocument(document, translations);
    }
  }
}
