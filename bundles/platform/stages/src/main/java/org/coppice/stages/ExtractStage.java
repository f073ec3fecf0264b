package org.coppice.stages;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.Work;
import org.coppice.api.corpus.AlignedCorpus;
import org.coppice.api.grammar.GrammarExtractor;
import org.coppice.api.grammar.Rule;
import org.coppice.api.grammar.RuleSink;
import org.coppice.api.grammar.RuleStore;
import org.coppice.api.grammar.TableSchema;
import org.coppice.api.grammar.TableShards;
import org.coppice.api.pipeline.Artefact;
import org.coppice.api.pipeline.Binding;
import org.coppice.api.pipeline.Stage;
import org.coppice.api.pipeline.StageContext;
import org.coppice.api.pipeline.StagePlan;
import org.coppice.api.syntax.Tree;
import org.coppice.core.syntax.StoredTrees;
import org.coppice.model.folder.CorpusFiles;
import org.coppice.model.folder.Defaults;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Extracts and scores the rules, straight into the table. */
@Component(name = "org.coppice.pipeline.stages.ExtractStage", property = Services.NAME + "=extract")
@Designate(ocd = ExtractStage.Config.class)
public final class ExtractStage implements Stage {
  @ObjectClassDefinition(name = "Extract stage")
  public @interface Config {
    @AttributeDefinition(description = "The grammar extractor")
    String use() default "hiero";

    @AttributeDefinition(description = "The rule store that keeps the table")
    String store() default "lucene";
  }

  private final Services services;

  /** A stage that finds the model's aligner among these services. */
  @Activate
  public ExtractStage(@Reference Services services) {
    this.services = services;
  }

  @Override
  public StagePlan plan(Settings settings, Set<String> files) {
    Config config = settings.as(Config.class);
    return new StagePlan()
        .needsCorpus()
        .reads(StoredTrees.ARTEFACT, CorpusFiles.HELD_OUT, Artefact.ALIGNER)
        .uses(GrammarExtractor.class, config.use())
        .uses(RuleStore.class, config.store())
        .makes(Artefact.TABLE, Artefact.EXTRACTOR, Artefact.ENGINE);
  }

  @Override
  public void run(StageContext context) throws IOException {
    AlignedCorpus corpus = context.corpus();
    Work work = context.work();
    try (Binding<GrammarExtractor> extractor = context.lease(GrammarExtractor.class);
        Binding<RuleStore> store = context.lease(RuleStore.class)) {
      Path folder = context.create(store.artefact(Artefact.TABLE));
      try (RuleStore.Writer table = store.get().create(folder, store.settings(), work)) {
        CountingSink sink = new CountingSink(table);
        if (context.find(StoredTrees.ARTEFACT).isPresent()) {
          List<Tree> trees = StoredTrees.open(context.folder(StoredTrees.ARTEFACT));
          extractor.get().extract(corpus, trees, sink, extractor.settings(), work);
        } else {
          extractor.get().extract(corpus, sink, extractor.settings(), work);
        }
        table.keepPairs(corpus);
        table.commit();
        work.progress().count("rules", sink.rules);
        if (sink.rules == 0) {
          work.progress().warn("no rule was extracted, so the model will copy its input");
        }
      }
      HeldOutPairs.join(
          context, services, extractor.get(), extractor.settings(), store.get(), folder);
      context.declare(extractor.artefact(Artefact.EXTRACTOR));
    }
    String engine = Artefact.member(Artefact.ENGINE, Defaults.ENGINE);
    context.declare(new Artefact(engine, Defaults.ENGINE, Settings.NONE));
  }

  private static final class CountingSink implements RuleSink {
    private final RuleSink table;
    private long rules;

    CountingSink(RuleSink table) {
      this.table = table;
    }

    @Override
    public void begin(TableSchema schema) throws IOException {
      table.begin(schema);
    }

    @Override
    public void accept(List<Rule> side) throws IOException {
      rules += side.size();
      table.accept(side);
    }

    @Override
    public Optional<TableShards> shards() {
      return table
          .shards()
          .map(
              shards ->
                  new TableShards() {
                    @Override
                    public Format format() {
                      return shards.format();
                    }

                    @Override
                    public void append(Path folder, long count) throws IOException {
                      rules += count;
                      shards.append(folder, count);
                    }
                  });
    }
  }
}
