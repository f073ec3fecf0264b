package org.coppice.shell;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.coppice.api.CoppiceException;
import org.coppice.api.UsageException;
import org.coppice.api.Work;
import org.coppice.api.command.Invocation;
import org.coppice.api.corpus.CorpusSource;
import org.coppice.api.corpus.TextPair;
import org.coppice.api.pipeline.Corrections;
import org.coppice.api.pipeline.ModelSnapshot;
import org.coppice.api.pipeline.Models;
import org.coppice.api.pipeline.TextTraits;
import org.coppice.core.text.Corpora;
import org.coppice.shell.options.CorpusOptions;
import org.coppice.shell.options.EncodingOption;
import org.coppice.shell.options.TokenizedOption;
import org.coppice.shell.report.Units;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A model, and the pairs that {@code add} or {@code remove} gives it. */
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
final class CorrectionOptions {
  @FunctionalInterface
  interface Change {
    int apply(Corrections corrections, Path model, List<TextPair> pairs, Work work)
        throws IOException;
  }

  @Mixin private final CorpusOptions corpus = new CorpusOptions();
  @Mixin private final EncodingOption encoding = new EncodingOption();
  @Mixin private final TokenizedOption tokenized = new TokenizedOption();

  @Option(names = "--model", required = true, paramLabel = "DIR", description = "The model folder.")
  private Path model;

  /** Reads the pairs, makes the change, and reports it with a verb in the past tense. */
  void run(Invocation call, Change change, String verb) throws IOException {
    List<TextPair> pairs = new ArrayList<>();
    List<CorpusSource> sources = sources(call);
    Corpora.readAll(call.services(), sources, pairs::add, call.work().progress());
    Corrections corrections = call.service(Corrections.class);
    long start = System.nanoTime();
    int count;
    try {
      count = change.apply(corrections, model, pairs, call.work());
    } catch (Corrections.RefusedException e) {
      // The call was right and the file is wrong, so the exit code must not be that of the cause.
      String files =
          sources.stream()
              .map(one -> Objects.requireNonNullElse(one.targetPath(), one.path()).toString())
              .collect(Collectors.joining(", "));
      throw new CoppiceException(files + ": " + e.getMessage());
    }
    String time = Units.fixed((System.nanoTime() - start) / 1e9, 2);
    call.work()
        .progress()
        .info(
            "%s %s %s in %s s"
                .formatted(verb, Units.count(count), count == 1 ? "pair" : "pairs", time));
  }

  /** The corpora, in the model's languages unless the user named others. */
  private List<CorpusSource> sources(Invocation call) throws IOException {
    List<CorpusSource> corpora = corpus.sources(encoding);
    try (ModelSnapshot snapshot = call.service(Models.class).open(model)) {
      TextTraits text = snapshot.text();
      if (tokenized.isSet() && !text.tokenized()) {
        throw new UsageException(
            "this model tokenises its own text; give the pairs as written, without --tokenized");
      }
      return corpora.stream()
          .map(
              given ->
                  new CorpusSource(
                      given.path(),
                      given.targetPath(),
                      language(given.sourceLanguage(), text.sourceLanguage()),
                      language(given.targetLanguage(), text.targetLanguage()),
                      encoding.charset()))
          .toList();
    }
  }

  private static @Nullable String language(@Nullable String given, String models) {
    return (given != null || models.equals(TextTraits.UNDETERMINED)) ? given : models;
  }
}
