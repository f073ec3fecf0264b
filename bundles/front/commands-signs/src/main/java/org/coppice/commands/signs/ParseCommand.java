package org.coppice.commands.signs;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.coppice.api.Progress;
import org.coppice.api.Services;
import org.coppice.api.UsageException;
import org.coppice.api.command.Invocation;
import org.coppice.api.command.Subcommand;
import org.coppice.api.generation.Parses;
import org.coppice.api.generation.SignGrammar;
import org.coppice.api.generation.SignGrammars;
import org.coppice.core.io.LineReader;
import org.coppice.shell.jobs.InOrder;
import org.coppice.shell.options.EncodingOption;
import org.coppice.shell.options.InputOption;
import org.coppice.shell.options.OutputOption;
import org.coppice.shell.options.TokenizedOption;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Parses lines with a sign grammar. */
@Component(scope = ServiceScope.PROTOTYPE, property = Services.NAME + "=parse")
@Command(description = "Parses sentences with a sign grammar in NLTK's .fcfg notation.")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
public final class ParseCommand implements Subcommand {
  private record Answer(List<String> lines, Optional<String> failure) {}

  @Option(names = "--grammar", required = true, paramLabel = "FILE", description = "The grammar.")
  private Path grammar;

  @Mixin private InputOption input = new InputOption();
  @Mixin private OutputOption output = new OutputOption();
  @Mixin private EncodingOption encoding = new EncodingOption();
  @Mixin private TokenizedOption tokenized = new TokenizedOption();

  @Option(names = "--count", description = "Prints only the number of parses of each line.")
  private boolean count;

  @Option(
      names = "--bags",
      description = "Prints only the first parse's bag, as generate reads it.")
  private boolean bags;

  @Option(
      names = "--trees",
      paramLabel = "N",
      description = "Prints up to N trees for each line (default: 1).")
  private int trees = 1;

  private long line;

  @Override
  public void run(Invocation call) throws IOException {
    if (trees < 1) {
      throw new UsageException("--trees must be 1 or more, not " + trees);
    }
    if ((count ? 1 : 0) + (bags ? 1 : 0) + (trees > 1 ? 1 : 0) > 1) {
      throw new UsageException("give only one of --count, --bags and --trees");
    }
    Progress progress = call.work().progress();
    SignGrammar signs =
        call.service(SignGrammars.class, "fcfg").read(grammar, encoding.charset(), progress);
    try (LineReader lines = input.open(call, encoding)) {
      output.write(
          call,
          out ->
              InOrder.map(
                  lines::next,
                  text -> answer(signs.parse(text, tokenized.isSet()), text),
                  call.work().threads(),
                  answer -> {
                    line++;
                    answer.failure.ifPresent(why -> progress.warn("line " + line + ": " + why));
                    answer.lines.forEach(out::println);
                  },
                  out::flush));
    }
  }

  /** With several trees, an empty line ends each sentence's. Otherwise a line gets one line. */
  private Answer answer(Parses parses, String text) {
    List<String> lines = new ArrayList<>();
    if (count) {
      lines.add(parses.count().toString());
    } else {
      int shown = parses.count().min(BigInteger.valueOf(trees)).intValue();
      for (int rank = 0; rank < shown; rank++) {
        lines.add(bags ? parses.get(rank).bag() : parses.get(rank).tree().toString());
      }
      if (trees > 1 || shown == 0) {
        lines.add("");
      }
    }
    return new Answer(lines, text.isBlank() ? Optional.empty() : parses.failure());
  }
}
