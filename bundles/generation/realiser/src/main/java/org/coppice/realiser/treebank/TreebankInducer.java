package org.coppice.realiser.treebank;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.coppice.api.CoppiceException;
import org.coppice.api.Progress;
import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.Work;
import org.coppice.api.generation.GenerationGrammar;
import org.coppice.api.generation.GrammarInducer;
import org.coppice.core.conllu.ConlluReader;
import org.coppice.core.conllu.ConlluSentence;
import org.coppice.core.io.BinaryInput;
import org.coppice.core.io.FileFormat;
import org.coppice.core.io.LineReader;
import org.coppice.realiser.inflection.Inflector;
import org.coppice.realiser.precedence.Precedence;
import org.coppice.signs.grammar.GrammarReader;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Learns a sign grammar, its precedence, inflection and spelling from a CoNLL-U treebank. */
@Component(
    name = "org.coppice.signs.treebank.TreebankInducer",
    property = Services.NAME + "=dependency")
@Designate(ocd = TreebankInducer.Config.class)
public final class TreebankInducer implements GrammarInducer {
  private static final FileFormat FORMAT = new FileFormat("precedence", 1);
  private static final String GRAMMAR = "grammar.fcfg";
  private static final String WEIGHTS = "precedence.bin";
  private static final FileFormat LEMMA_FORMAT = new FileFormat("lemma-realiser", 1);
  private static final String LEMMAS = "lemmas.bin";
  private static final int MAX_WARNINGS = 5;

  @ObjectClassDefinition(name = "Grammar induction")
  public @interface Config {
    @AttributeDefinition(description = "The passes over the treebank", min = "1")
    int epochs() default 8;

    @AttributeDefinition(
        description = "Learn to generate from lemmas too, which takes over twice as long")
    boolean lemmas() default true;
  }

  @Override
  public void induce(
      Path treebank, @Nullable Charset encoding, Path folder, Settings settings, Work work)
      throws IOException {
    int epochs = settings.as(Config.class).epochs();
    List<ConlluSentence> trees = read(treebank, encoding, work.progress());
    Precedence precedence = Precedence.train(trees, epochs, work);
    Spelling spelling = Spelling.train(trees, work.seed());
    Files.writeString(folder.resolve(GRAMMAR), DependencySigns.grammarFor(trees));
    FORMAT.write(
        folder.resolve(WEIGHTS),
        out -> {
          precedence.write(out);
          spelling.write(out);
        });
    if (settings.as(Config.class).lemmas() && trees.stream().anyMatch(TreebankInducer::hasLemmas)) {
      LEMMA_FORMAT.write(folder.resolve(LEMMAS), LemmaRealiser.train(trees, epochs, work)::write);
    }
  }

  private static boolean hasLemmas(ConlluSentence tree) {
    return tree.words().stream().anyMatch(Inflector::isExample);
  }

  @Override
  public GenerationGrammar open(Path folder) throws IOException {
    BinaryInput in = FORMAT.read(folder.resolve(WEIGHTS));
    try (LineReader lines = LineReader.open(folder.resolve(GRAMMAR))) {
      var signs = new DependencySigns(GrammarReader.read(lines, GRAMMAR, Progress.SILENT));
      Path file = folder.resolve(LEMMAS);
      LemmaRealiser lemmas =
          Files.exists(file) ? LemmaRealiser.read(LEMMA_FORMAT.read(file)) : null;
      return new TreebankGrammar(signs, Precedence.read(in), Spelling.read(in), lemmas);
    }
  }

  private static List<ConlluSentence> read(Path file, @Nullable Charset encoding, Progress progress)
      throws IOException {
    List<ConlluSentence> trees = new ArrayList<>();
    int skipped = 0;
    try (LineReader lines = LineReader.open(file, encoding)) {
      ConlluReader reader = new ConlluReader(lines, file.toString());
      for (ConlluSentence tree = reader.next(); tree != null; tree = reader.next()) {
        Optional<String> defect = tree.defect();
        if (defect.isEmpty()) {
          trees.add(tree);
        } else if (++skipped <= MAX_WARNINGS) {
          progress.warn(file + ":" + tree.line() + ": skipped, since " + defect.get());
        }
      }
    }
    if (trees.isEmpty()) {
      throw new CoppiceException(
          file + ": no dependency tree; name a CoNLL-U file with its HEAD column filled in");
    }
    progress.count("trees", trees.size());
    progress.count("skipped", skipped);
    return trees;
  }
}
