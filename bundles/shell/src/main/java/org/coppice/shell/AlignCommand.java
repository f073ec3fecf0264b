package org.coppice.shell;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.align.Aligner;
import org.coppice.api.command.Invocation;
import org.coppice.api.command.Subcommand;
import org.coppice.api.corpus.Bitext;
import org.coppice.api.corpus.Links;
import org.coppice.api.corpus.Sentences;
import org.coppice.shell.options.BitextOptions;
import org.coppice.shell.options.OutputOption;
import org.coppice.shell.options.SetOption;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code align}. */
@Component(scope = ServiceScope.PROTOTYPE, property = Services.NAME + "=align")
@Command(description = "Links the words of sentence pairs, and prints a line of links for each.")
public final class AlignCommand implements Subcommand {
  @Mixin private final BitextOptions bitext = new BitextOptions();
  @Mixin private final OutputOption output = new OutputOption();
  @Mixin private final SetOption set = new SetOption();

  @Option(
      names = "--use",
      paramLabel = "NAME",
      description = "The aligner: hmm (default) or diagonal.")
  private String use = "hmm";

  @Option(
      names = "--symmetrize",
      paramLabel = "HOW",
      description =
          "grow-diag-final-and (default), grow-diag-final, grow-diag, intersect, union, forward or reverse.")
  private @Nullable String symmetrize;

  @Option(
      names = "--show-tokens",
      description = "Print the tokens that the links count too: source, tab, target, tab, links.")
  private boolean showTokens;

  @Override
  public void run(Invocation call) throws IOException {
    Aligner aligner = call.service(Aligner.class, use);
    Settings given = set.only("align");
    Settings settings = symmetrize == null ? given : given.with("symmetrize", symmetrize);
    Bitext text = bitext.read(call);
    Path folder = Files.createTempDirectory(call.work().scratch(), "aligner");
    output.write(call, out -> print(text, aligner.train(text, folder, settings, call.work()), out));
  }

  private void print(Bitext text, List<Links> links, PrintWriter out) {
    for (int pair = 0; pair < text.size(); pair++) {
      if (showTokens) {
        for (Sentences side : List.of(text.source(), text.target())) {
          out.print(String.join(" ", text.vocabulary().words(side.get(pair))) + '\t');
        }
      }
      out.println(links.get(pair));
    }
  }
}
