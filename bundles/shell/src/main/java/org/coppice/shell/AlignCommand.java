package org.coppice.shell;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.align.Aligner;
import org.coppice.api.command.Invocation;
import org.coppice.api.command.Subcommand;
import org.coppice.api.corpus.Bitext;
import org.coppice.api.corpus.CorpusSource;
import org.coppice.api.corpus.Links;
import org.coppice.api.corpus.Sentences;
import org.coppice.api.text.Tokenizer;
import org.coppice.core.text.Corpora;
import org.coppice.core.text.Tokens;
import org.coppice.core.text.WordList;
import org.coppice.shell.options.CorpusOptions;
import org.coppice.shell.options.EncodingOption;
import org.coppice.shell.options.OutputOption;
import org.coppice.shell.options.SetOption;
import org.coppice.shell.options.TokenizedOption;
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
  @Mixin private final CorpusOptions corpus = new CorpusOptions();
  @Mixin private final TokenizedOption tokenized = new TokenizedOption();
  @Mixin private final EncodingOption encoding = new EncodingOption();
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
    Bitext text = read(call);
    Path folder = Files.createTempDirectory(call.work().scratch(), "aligner");
    output.write(call, out -> print(text, aligner.train(text, folder, settings, call.work()), out));
  }

  private Bitext read(Invocation call) throws IOException {
    CorpusSource source = corpus.source(encoding);
    List<String> sources = new ArrayList<>();
    List<String> targets = new ArrayList<>();
    Corpora.read(
        call.services(),
        source,
        pair -> {
          sources.add(pair.source());
          targets.add(pair.target());
        },
        call.work().progress());
    WordList words = new WordList();
    return new Bitext(
        words,
        number(call, sources, source.sourceLanguage(), words),
        number(call, targets, source.targetLanguage(), words));
  }

  private Sentences number(
      Invocation call, List<String> lines, @Nullable String language, WordList words)
      throws IOException {
    Function<String, List<String>> split = Tokens::split;
    if (!tokenized.isSet()) {
      Tokenizer tokenizer = call.service(Tokenizer.class, "unicode");
      Path folder = Files.createTempDirectory(call.work().scratch(), "tokenizer");
      tokenizer.train(
          lines, language == null ? "und" : language, folder, Settings.NONE, call.work());
      split = tokenizer.open(folder)::tokenize;
    }
    return Sentences.of(lines.stream().map(split).map(words::addAll).toList());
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
