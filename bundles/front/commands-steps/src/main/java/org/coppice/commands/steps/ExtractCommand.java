package org.coppice.commands.steps;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.coppice.api.CoppiceException;
import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.UsageException;
import org.coppice.api.command.Invocation;
import org.coppice.api.command.Subcommand;
import org.coppice.api.corpus.AlignedCorpus;
import org.coppice.api.corpus.Bitext;
import org.coppice.api.corpus.Sentences;
import org.coppice.api.grammar.GrammarExtractor;
import org.coppice.api.grammar.RuleFormat;
import org.coppice.api.pipeline.Catalogue;
import org.coppice.api.pipeline.Provenance;
import org.coppice.api.syntax.Tree;
import org.coppice.core.syntax.TreeFile;
import org.coppice.core.text.GivenLinks;
import org.coppice.core.text.MosesEscapes;
import org.coppice.shell.options.BitextOptions;
import org.coppice.shell.options.OutputOption;
import org.coppice.shell.options.SetOption;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Component(scope = ServiceScope.PROTOTYPE, property = Services.NAME + "=extract")
@Command(description = "Prints the scored rules of a linked corpus, as the papers define them.")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
public final class ExtractCommand implements Subcommand {
  @Mixin private final BitextOptions bitext = new BitextOptions();
  @Mixin private final OutputOption output = new OutputOption();
  @Mixin private final SetOption set = new SetOption();

  @Option(
      names = "--use",
      paramLabel = "NAME",
      description = "The extractor: hiero (default) or ghkm.")
  private String use = "hiero";

  @Option(
      names = "--alignment",
      required = true,
      paramLabel = "FILE",
      description = "A line of links for each pair, such as 0-0 1-2, source first.")
  private Path alignment;

  @Option(
      names = "--trees",
      paramLabel = "FILE",
      description = "For ghkm, a tree for each target sentence, in Penn brackets or CoNLL-U.")
  private @Nullable Path trees;

  @Option(
      names = "--format",
      paramLabel = "NAME",
      description = "moses (default), joshua, cdec or xrs.")
  private String format = "moses";

  @Override
  public void run(Invocation call) throws IOException {
    GrammarExtractor extractor = call.service(GrammarExtractor.class, use);
    RuleFormat printer = call.service(RuleFormat.class, format);
    Settings given = set.only("extract");
    call.service(Catalogue.class).check(Map.of(GrammarExtractor.class, List.of(use)), given);
    if (extractor.needsTrees() != (trees != null)) {
      throw new UsageException(
          trees == null
              ? use + " needs the target's trees; give --trees"
              : use + " reads no trees; leave out --trees, or add --use ghkm");
    }
    bitext.protectFrom(output);
    Bitext all = bitext.read(call);
    int[] kept =
        IntStream.range(0, all.size())
            .filter(i -> all.source().get(i).length > 0 && all.target().get(i).length > 0)
            .toArray();
    Bitext text =
        new Bitext(all.vocabulary(), select(all.source(), kept), select(all.target(), kept));
    AlignedCorpus corpus =
        new AlignedCorpus(
            text,
            new GivenLinks(alignment, new Provenance(all.size(), kept))
                .read(text, call.work().scratch()));
    if (kept.length == 0) {
      throw new CoppiceException("no pair has words on both sides; check the files");
    } else if (kept.length < all.size()) {
      call.work()
          .progress()
          .warn(
              "skipped "
                  + (all.size() - kept.length)
                  + " of "
                  + all.size()
                  + " pairs with an empty side");
    }
    List<Tree> parses = readTrees(all, kept);
    boolean escaped = bitext.isTokenized() && MosesEscapes.occurIn(text.vocabulary());
    Settings settings = extractor.published().with(given);
    output.write(
        call,
        out ->
            extractor.extract(
                corpus,
                parses,
                printer.writer(out, text.vocabulary(), escaped),
                settings,
                call.work()));
  }

  private static Sentences select(Sentences all, int[] kept) {
    return Sentences.of(Arrays.stream(kept).mapToObj(all::get).toList());
  }

  private List<Tree> readTrees(Bitext all, int[] kept) throws IOException {
    if (trees == null) {
      return List.of();
    }
    TreeFile file = TreeFile.read(trees, bitext.charset(), all.size());
    return Arrays.stream(kept)
        .mapToObj(
            pair ->
                file.tree(
                    pair, all.vocabulary().words(all.target().get(pair)), !bitext.isTokenized()))
        .toList();
  }
}
