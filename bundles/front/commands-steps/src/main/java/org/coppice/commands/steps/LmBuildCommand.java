package org.coppice.commands.steps;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.coppice.api.Settings;
import org.coppice.api.UsageException;
import org.coppice.api.command.Invocation;
import org.coppice.api.command.Subcommand;
import org.coppice.api.corpus.Sentences;
import org.coppice.api.lm.ArpaModels;
import org.coppice.api.lm.LanguageModel;
import org.coppice.core.io.LineReader;
import org.coppice.core.text.Tokens;
import org.coppice.core.text.WordList;
import org.coppice.shell.options.EncodingOption;
import org.coppice.shell.options.InputOption;
import org.coppice.shell.options.OutputOption;
import org.coppice.shell.options.TokenizedOption;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "build", description = "Estimates a Kneser-Ney model from tokenised text, as ARPA.")
public final class LmBuildCommand implements Subcommand {
  private static final int MAX_ORDER = 1000;

  @Mixin private final InputOption input = new InputOption();
  @Mixin private final EncodingOption encoding = new EncodingOption();
  @Mixin private final OutputOption output = new OutputOption();

  @Mixin
  @SuppressWarnings("UnusedVariable") // Accepted as everywhere; this text is always tokenised.
  private final TokenizedOption tokenized = new TokenizedOption();

  @Option(names = "--order", paramLabel = "N", description = "The longest n-grams (default: 4).")
  private int order = 4;

  @Option(
      names = "--binary",
      paramLabel = "DIR",
      description =
          "Write the binary form, which opens at once, into this folder in place of ARPA.")
  private @Nullable Path binary;

  @Override
  public void run(Invocation call) throws IOException {
    if (order < 1 || order > MAX_ORDER) {
      throw new UsageException("--order must be from 1 to " + MAX_ORDER + ", not " + order);
    }
    WordList words = new WordList();
    List<int[]> text = new ArrayList<>();
    try (LineReader lines = input.open(call, encoding)) {
      for (String line = lines.next(); line != null; line = lines.next()) {
        text.add(words.addAll(Tokens.split(line)));
      }
    }
    Path folder =
        binary == null
            ? Files.createTempDirectory(call.work().scratch(), "lm")
            : Files.createDirectories(binary);
    call.service(LanguageModel.class, LmCommand.SERVICE)
        .train(Sentences.of(text), words, folder, Settings.NONE.with("order", order), call.work());
    if (binary == null || output.file() != null) {
      ArpaModels arpa = call.service(ArpaModels.class, LmCommand.SERVICE);
      output.write(call, out -> arpa.exportArpa(folder, out));
    }
  }
}
