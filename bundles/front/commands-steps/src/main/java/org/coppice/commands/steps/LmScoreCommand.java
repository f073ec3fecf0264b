package org.coppice.commands.steps;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.coppice.api.Progress;
import org.coppice.api.command.Invocation;
import org.coppice.api.command.Subcommand;
import org.coppice.api.grammar.Rule;
import org.coppice.api.lm.ArpaModels;
import org.coppice.api.lm.LanguageModel;
import org.coppice.api.lm.TargetModel;
import org.coppice.api.text.Vocabulary;
import org.coppice.core.io.LineReader;
import org.coppice.core.text.Tokens;
import org.coppice.core.text.WordList;
import org.coppice.shell.options.EncodingOption;
import org.coppice.shell.options.InputOption;
import org.coppice.shell.options.OutputOption;
import org.coppice.shell.options.TokenizedOption;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "score",
    description = "Prints each line's log10 probability, a tab and its number of unknown words.")
public final class LmScoreCommand implements Subcommand {
  /** A join returns a float, which could not hold the sum of a long line to four decimals. */
  private static final int WORDS_PER_JOIN = 8;

  @Mixin private final InputOption input = new InputOption();
  @Mixin private final EncodingOption encoding = new EncodingOption();
  @Mixin private final OutputOption output = new OutputOption();

  @Mixin
  @SuppressWarnings("UnusedVariable") // Accepted as everywhere; this text is always tokenised.
  private final TokenizedOption tokenized = new TokenizedOption();

  @Option(
      names = "--lm",
      required = true,
      paramLabel = "PATH",
      description = "An ARPA file, gzipped or not, or a folder from lm build --binary.")
  @SuppressWarnings("NullAway.Init") // Picocli sets it.
  private Path lm;

  @Override
  public void run(Invocation call) throws IOException {
    ArpaModels arpa = call.service(ArpaModels.class, LmCommand.SERVICE);
    Path folder = lm;
    if (!Files.isDirectory(lm)) {
      folder = Files.createTempDirectory(call.work().scratch(), "lm");
      arpa.importArpa(lm, folder, new WordList(), call.work());
    }
    Vocabulary words = arpa.vocabulary(folder);
    TargetModel model = call.service(LanguageModel.class, LmCommand.SERVICE).open(folder, words);
    try (LineReader lines = input.open(call, encoding)) {
      output.write(call, out -> score(lines, words, model, out, call.work().progress()));
    }
  }

  private static void score(
      LineReader lines, Vocabulary words, TargetModel model, PrintWriter out, Progress progress) {
    TargetModel.Scorer scorer = model.scorer();
    double total = 0;
    long predictions = 0;
    for (String line = lines.next(); line != null; line = lines.next()) {
      int[] ids = Tokens.split(line).stream().mapToInt(words::id).toArray();
      double score = logProbability(scorer, ids);
      long unknown = Arrays.stream(ids).filter(id -> !model.knows(id)).count();
      out.println(String.format(Locale.ROOT, "%.6f\t%d", score / Math.log(10), unknown));
      out.flush();
      total += score;
      predictions += ids.length + 1;
    }
    if (predictions > 0) {
      double perplexity = Math.exp(-total / predictions);
      progress.info(
          String.format(Locale.ROOT, "Perplexity %.2f, unknown words included", perplexity));
    }
  }

  private static double logProbability(TargetModel.Scorer scorer, int[] ids) {
    double score = scorer.join(new int[] {Vocabulary.START}, new long[0]);
    for (int start = 0; start < ids.length; start += WORDS_PER_JOIN) {
      int[] more = new int[1 + Math.min(WORDS_PER_JOIN, ids.length - start)];
      more[0] = Rule.gap(0);
      System.arraycopy(ids, start, more, 1, more.length - 1);
      score += scorer.join(more, new long[] {scorer.state()});
    }
    return score
        + scorer.join(new int[] {Rule.gap(0), Vocabulary.END}, new long[] {scorer.state()});
  }
}
