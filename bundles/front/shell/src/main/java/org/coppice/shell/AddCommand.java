package org.coppice.shell;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.coppice.api.Services;
import org.coppice.api.UsageException;
import org.coppice.api.command.Invocation;
import org.coppice.api.command.Subcommand;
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
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code add}. */
@Component(scope = ServiceScope.PROTOTYPE, property = Services.NAME + "=add")
@Command(description = "Teaches a model new pairs, such as corrections, without training it again.")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
public final class AddCommand implements Subcommand {
  @Mixin private final CorpusOptions corpus = new CorpusOptions();
  @Mixin private final EncodingOption encoding = new EncodingOption();
  @Mixin private final TokenizedOption tokenized = new TokenizedOption();

  @Option(names = "--model", required = true, paramLabel = "DIR", description = "The model folder.")
  private Path model;

  @Override
  public void run(Invocation call) throws IOException {
    List<TextPair> pairs = new ArrayList<>();
    Corpora.read(call.services(), source(call), pairs::add, call.work().progress());
    long start = System.nanoTime();
    int added = call.service(Corrections.class).add(model, pairs, call.work());
    String time = Units.fixed((System.nanoTime() - start) / 1e9, 2);
    call.work()
        .progress()
        .info(
            "added "
                + Units.count(added)
                + (added == 1 ? " pair in " : " pairs in ")
                + time
                + " s");
  }

  /** The corpus, in the model's languages unless the user named others. */
  private CorpusSource source(Invocation call) throws IOException {
    CorpusSource given = corpus.source(encoding);
    try (ModelSnapshot snapshot = call.service(Models.class).open(model)) {
      TextTraits text = snapshot.text();
      if (tokenized.isSet() && !text.tokenized()) {
        throw new UsageException(
            "this model tokenises its own text; give the pairs as written, without --tokenized");
      }
      return new CorpusSource(
          given.path(),
          given.targetPath(),
          language(given.sourceLanguage(), text.sourceLanguage()),
          language(given.targetLanguage(), text.targetLanguage()),
          encoding.charset());
    }
  }

  private static @Nullable String language(@Nullable String given, String models) {
    return (given != null || models.equals(TextTraits.UNDETERMINED)) ? given : models;
  }
}
