package org.coppice.stages;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.coppice.api.Progress;
import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.corpus.Bitext;
import org.coppice.api.pipeline.Artefact;
import org.coppice.api.pipeline.Binding;
import org.coppice.api.pipeline.Provenance;
import org.coppice.api.pipeline.Stage;
import org.coppice.api.pipeline.StageContext;
import org.coppice.api.pipeline.StagePlan;
import org.coppice.api.pipeline.TextTraits;
import org.coppice.api.syntax.Tree;
import org.coppice.api.syntax.TreeParser;
import org.coppice.core.concurrent.Workers;
import org.coppice.core.syntax.StoredTrees;
import org.coppice.core.syntax.TreeFile;
import org.coppice.core.text.MosesEscapes;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Gives each target sentence a tree, from a parser or from the user's file. */
@Component(name = "org.coppice.pipeline.stages.ParseStage", property = Services.NAME + "=parse")
@Designate(ocd = ParseStage.Config.class)
public final class ParseStage implements Stage {
  private static final String FILE = "trees";

  @ObjectClassDefinition(name = "Parse stage")
  public @interface Config {
    @AttributeDefinition(description = "The parser, unless --trees gives the trees")
    String use() default "opennlp";
  }

  @Override
  public StagePlan plan(Settings settings, Set<String> files) {
    StagePlan plan =
        new StagePlan()
            .needs(Artefact.CORPUS, Artefact.VOCABULARY)
            .reads(Artefact.TEXT, Artefact.TARGET_TOKENIZER)
            .readsFiles(FILE)
            .makes(StoredTrees.ARTEFACT);
    return files.contains(FILE)
        ? plan
        : plan.uses(TreeParser.class, settings.as(Config.class).use());
  }

  @Override
  public void run(StageContext context) throws IOException {
    List<Path> files = context.files(FILE);
    IntFunction<List<String>> words = targetWords(context);
    List<Tree> trees = files.isEmpty() ? parse(words, context) : read(files.get(0), words, context);
    context
        .work()
        .progress()
        .count("trees", trees.stream().filter(tree -> !tree.isEmpty()).count());
    StoredTrees.write(trees, context.create(Artefact.named(StoredTrees.ARTEFACT)));
  }

  /** Each target sentence as a parser expects it, without the tokenizer's marks or escapes. */
  private static IntFunction<List<String>> targetWords(StageContext context) throws IOException {
    Bitext text = context.bitext();
    UnaryOperator<String> plain =
        context.text().escaped() ? MosesEscapes::unescape : context.targetCodec()::text;
    return pair -> text.vocabulary().words(text.target().get(pair)).stream().map(plain).toList();
  }

  private static List<Tree> read(Path path, IntFunction<List<String>> words, StageContext context)
      throws IOException {
    Provenance provenance = context.provenance();
    TreeFile file = TreeFile.read(path, context.encoding().orElse(null), provenance.given());
    boolean retokenized = !context.text().tokenized();
    List<Tree> trees = new ArrayList<>();
    for (int index : provenance.indices()) {
      // The user's file has no trees for pairs that were added later.
      boolean given = index < provenance.given();
      trees.add(given ? file.tree(index, words.apply(trees.size()), retokenized) : Tree.EMPTY);
    }
    return trees;
  }

  private static List<Tree> parse(IntFunction<List<String>> words, StageContext context)
      throws IOException {
    int pairs = context.bitext().size();
    String language = context.text().targetLanguage();
    Progress progress = context.work().progress();
    try (Binding<TreeParser> service = context.lease(TreeParser.class);
        Workers workers = new Workers(context.work().threads())) {
      TreeParser.Parser parser = service.get().open(language, service.settings());
      if (language.equals(TextTraits.UNDETERMINED)) {
        progress.warn(
            "no --target-lang was given; unless a model is named, it is parsed as English");
      }
      try (Progress.Task task = progress.start("parsing", pairs)) {
        return workers.map(
            pairs,
            pair -> {
              task.advance(1);
              return parser.parse(words.apply(pair));
            });
      }
    }
  }
}
