package org.coppice.commands.signs;

import java.io.IOException;
import java.nio.file.Path;
import org.coppice.api.CoppiceException;
import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.UsageException;
import org.coppice.api.command.Invocation;
import org.coppice.api.command.Subcommand;
import org.coppice.api.generation.SignGrammar;
import org.coppice.api.generation.SignGrammars;
import org.coppice.core.generation.GeneratorChain;
import org.coppice.core.io.LineReader;
import org.coppice.shell.jobs.InOrder;
import org.coppice.shell.options.EncodingOption;
import org.coppice.shell.options.InputOption;
import org.coppice.shell.options.OutputOption;
import org.coppice.shell.options.TokenizedOption;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Tests a sign grammar on sentences that it should cover. */
@Component(scope = ServiceScope.PROTOTYPE, property = Services.NAME + "=check-grammar")
@Command(description = "Parses sentences with a sign grammar, and generates them again.")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
public final class CheckGrammarCommand implements Subcommand {
  @Option(names = "--grammar", required = true, paramLabel = "FILE", description = "The grammar.")
  private Path grammar;

  @Mixin private InputOption input = new InputOption();
  @Mixin private OutputOption output = new OutputOption();
  @Mixin private EncodingOption encoding = new EncodingOption();
  @Mixin private TokenizedOption tokenized = new TokenizedOption();

  @Option(
      names = "--shuffles",
      paramLabel = "N",
      description = "Generates from N orders of each bag (default: 3).")
  private int shuffles = 3;

  @Override
  public void run(Invocation call) throws IOException {
    if (shuffles < 1) {
      throw new UsageException("--shuffles must be 1 or more, not " + shuffles);
    }
    SignGrammar signs =
        call.service(SignGrammars.class, "fcfg")
            .read(grammar, encoding.charset(), call.work().progress());
    GeneratorChain generators =
        GenerateCommand.chain(call, GenerateCommand.DEFAULT_GENERATORS, Settings.NONE);
    var check =
        new GrammarCheck(signs, generators, tokenized.isSet(), shuffles, call.work().seed());
    try (LineReader lines = input.open(call, encoding)) {
      output.write(
          call,
          out -> {
            InOrder.map(
                () -> next(lines),
                check::check,
                call.work().threads(),
                result -> check.print(result, out),
                out::flush);
            check.summarize(out);
          });
    }
    if (check.failures() > 0) {
      throw new CoppiceException(
          grammar + ": " + check.failures() + " of the sentences failed; the report says why");
    }
  }

  private static GrammarCheck.@Nullable Sentence next(LineReader lines) {
    String text = lines.next();
    while (text != null && text.isBlank()) {
      text = lines.next();
    }
    return text == null ? null : new GrammarCheck.Sentence(lines.lineNumber(), text.strip());
  }
}
