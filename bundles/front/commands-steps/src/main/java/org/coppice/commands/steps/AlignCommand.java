package org.coppice.commands.steps;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.align.Aligner;
import org.coppice.api.command.Invocation;
import org.coppice.api.command.Subcommand;
import org.coppice.api.corpus.Bitext;
import org.coppice.api.corpus.Links;
import org.coppice.api.corpus.Sentences;
import org.coppice.api.pipeline.Catalogue;
import org.coppice.core.io.LineReader;
import org.coppice.core.text.GoldLinks;
import org.coppice.shell.options.BitextOptions;
import org.coppice.shell.options.OutputOption;
import org.coppice.shell.options.SetOption;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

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

  @Option(
      names = "--gold",
      paramLabel = "FILE",
      description =
          "Report the error rate against these links for the first pairs: i-j sure, i?j possible.")
  private @Nullable Path goldFile;

  @Override
  public void run(Invocation call) throws IOException {
    Aligner aligner = call.service(Aligner.class, use);
    Settings given = set.only("align");
    Settings chosen = symmetrize == null ? given : given.with("symmetrize", symmetrize);
    Catalogue catalogue = call.service(Catalogue.class);
    catalogue.check(Map.of(Aligner.class, List.of(use)), chosen);
    Settings settings = catalogue.effective(Aligner.class, use, chosen);
    bitext.protectFrom(output);
    Bitext text = bitext.read(call);
    Path folder = Files.createTempDirectory(call.work().scratch(), "aligner");
    GoldLinks gold = readGold(text);
    output.write(
        call,
        out -> {
          List<Links> links = aligner.train(text, folder, settings, call.work());
          print(text, links, out);
          if (gold != null) {
            call.work().progress().info(describe(gold.judge(links), gold.size()));
          }
        });
  }

  private @Nullable GoldLinks readGold(Bitext text) throws IOException {
    if (goldFile == null) {
      return null;
    }
    try (LineReader lines = LineReader.open(goldFile)) {
      return new GoldLinks(lines, text);
    }
  }

  private static String describe(GoldLinks.Quality quality, int pairs) {
    return String.format(
        Locale.ROOT,
        "Alignment error rate %.2f (precision %.2f, recall %.2f) on %d pairs",
        quality.errorRate(),
        quality.precision(),
        quality.recall(),
        pairs);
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
