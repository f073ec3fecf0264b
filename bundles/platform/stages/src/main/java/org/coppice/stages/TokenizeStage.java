package org.coppice.stages;

import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coppice.api.Progress;
import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.UsageException;
import org.coppice.api.corpus.Bitext;
import org.coppice.api.corpus.CorpusFormat;
import org.coppice.api.corpus.CorpusSource;
import org.coppice.api.corpus.TextPair;
import org.coppice.api.pipeline.Artefact;
import org.coppice.api.pipeline.Binding;
import org.coppice.api.pipeline.Stage;
import org.coppice.api.pipeline.StageContext;
import org.coppice.api.pipeline.StagePlan;
import org.coppice.api.pipeline.TextTraits;
import org.coppice.api.text.Tokenizer;
import org.coppice.api.text.Vocabulary;
import org.coppice.core.layer.Conventions;
import org.coppice.core.layer.TextLayer;
import org.coppice.core.text.Corpora;
import org.coppice.memory.TranslationMemory;
import org.coppice.model.folder.CorpusFiles;
import org.coppice.model.folder.PairLog;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Reads the corpus and the dev set, splits them into tokens, and numbers the words. */
@Component(
    name = "org.coppice.pipeline.stages.TokenizeStage",
    property = Services.NAME + "=tokenize")
@Designate(ocd = TokenizeStage.Config.class)
public final class TokenizeStage implements Stage {
  @ObjectClassDefinition(name = "Tokenize stage")
  public @interface Config {
    @AttributeDefinition(description = "The tokenizer, unless the text is tokenised")
    String use() default "unicode";

    @AttributeDefinition(
        description = "Skip pairs with a side of more tokens than this",
        min = "1",
        max = "1000")
    int maxLength() default 100;

    @AttributeDefinition(
        description = "Skip pairs with one side over this many times as long as the other",
        min = "1")
    int maxRatio() default 9;

    @AttributeDefinition(
        description = "Without a dev set, hold out a tenth of the pairs, but at most this many",
        min = "0")
    int holdOut() default 1000;

    /** Whether added pairs are trained on. */
    @AttributeDefinition(description = "Also train on the pairs that were given to add")
    boolean replay() default true;

    @AttributeDefinition(
        description =
            "Lift markup, case and final punctuation out of untokenised text, unless --trees or --alignment describe it as it stands")
    boolean lift() default true;
  }

  /** These files count the words of the corpus as the user wrote it. */
  private static final String[] ANNOTATIONS = {"trees", "alignment"};

  private final Services services;

  /** A stage that finds its corpus formats among these services. */
  @Activate
  public TokenizeStage(@Reference Services services) {
    this.services = services;
  }

  @Override
  public StagePlan plan(Settings settings, Set<String> files) {
    boolean plain = files.contains("source") || files.contains("target");
    if (plain == files.contains("corpus")) {
      throw new UsageException("give either --corpus, or both --source and --target");
    }
    StagePlan plan =
        new StagePlan()
            .uses(Tokenizer.class, settings.as(Config.class).use())
            .uses(CorpusFormat.class, services.names(CorpusFormat.class).toArray(String[]::new))
            .reads(Artefact.ADDED_PAIRS)
            .makes(Artefact.VOCABULARY, Artefact.CORPUS, Artefact.DEV, TranslationMemory.ARTEFACT)
            .readsFiles("source", "target", "corpus")
            .observesFiles(ANNOTATIONS)
            .needsFiles(plain ? new String[] {"source", "target"} : new String[] {"corpus"});
    String[] dev = {DevFiles.SOURCE, DevFiles.TARGET};
    return files.contains(dev[0]) || files.contains(dev[1])
        ? plan.needsFiles(dev)
        : plan.readsFiles(dev);
  }

  @Override
  public void run(StageContext context) throws IOException {
    Config config = context.settings().as(Config.class);
    Progress progress = context.work().progress();
    Optional<DevFiles> devFiles = DevFiles.read(context);
    List<CorpusSource> sources = sources(context);
    try (PairSpool spool = new PairSpool(context.work().scratch().resolve("pairs"));
        PairSpool lifted = new PairSpool(context.work().scratch().resolve("lifted"))) {
      try (Progress.Task task = progress.start("reading", -1)) {
        Corpora.readAll(services, sources, spool.andThen(pair -> task.advance(1)), progress);
      }
      int given = spool.size();
      progress.count("pairs read", given);
      replay(context, config, spool);
      TextLayer layer = learnLayer(context, config, spool);
      TranslationMemory.write(
          () -> spool.stream().limit(given).iterator(),
          layer,
          context.create(Artefact.named(TranslationMemory.ARTEFACT)),
          progress);
      PairSpool plain = layer.liftsTrainingText() ? lift(spool, layer, lifted, progress) : spool;
      if (!context.text().tokenized()) {
        trainTokenizers(context, plain);
      }
      TokenizedPairs pairs = new TokenizedPairs(config.maxLength(), config.maxRatio());
      pairs.read(plain, context.sourceCodec(), context.targetCodec(), context.work());
      pairs.report(
          sources.stream().map(one -> one.path().toString()).collect(Collectors.joining(", ")),
          progress);
      BitSet heldOut =
          devFiles.isPresent()
              ? new BitSet()
              : HoldOut.choose(pairs, given, config.holdOut(), context.work().seed());
      var dev =
          devFiles.isPresent() ? devFiles.get().tokenize(context, layer) : pairs.spell(heldOut);
      CorpusFiles.writeDev(context.create(Artefact.named(Artefact.DEV)), dev);
      write(context, pairs.without(heldOut, given), devFiles.isPresent() ? List.of() : dev);
      progress.count(devFiles.isPresent() ? "dev pairs" : "dev pairs held out", dev.size());
    }
  }

  private static List<CorpusSource> sources(StageContext context) {
    boolean plain = context.files("corpus").isEmpty();
    TextTraits text = context.text();
    return context.files(plain ? "source" : "corpus").stream()
        .limit(plain ? 1 : Long.MAX_VALUE)
        .map(
            file ->
                new CorpusSource(
                    file,
                    plain ? context.files("target").get(0) : null,
                    TextTraits.named(text.sourceLanguage()),
                    TextTraits.named(text.targetLanguage()),
                    context.encoding().orElse(null)))
        .toList();
  }

  private static void replay(StageContext context, Config config, PairSpool spool)
      throws IOException {
    List<TextPair> added = config.replay() ? PairLog.read(context) : List.of();
    added.forEach(spool);
    if (!added.isEmpty()) {
      context.work().progress().count("added pairs replayed", added.size());
    }
  }

  private static TextLayer learnLayer(StageContext context, Config config, PairSpool pairs)
      throws IOException {
    boolean annotated = Stream.of(ANNOTATIONS).anyMatch(name -> !context.files(name).isEmpty());
    if (context.text().tokenized() || !config.lift() || annotated) {
      return TextLayer.NONE;
    }
    Conventions conventions =
        Conventions.learn(pairs, pairs.size(), context.text(), context.work().progress());
    Settings version = Settings.NONE.with("version", Conventions.VERSION);
    conventions.write(context.create(new Artefact(TextLayer.ARTEFACT, "", version)));
    return TextLayer.of(conventions, context.text());
  }

  private static PairSpool lift(
      PairSpool pairs, TextLayer layer, PairSpool lifted, Progress progress) {
    try (Progress.Task task = progress.start("lifting", pairs.size())) {
      for (TextPair pair : pairs) {
        lifted.accept(layer.forTraining(pair));
        task.advance(1);
      }
    }
    return lifted;
  }

  private static void trainTokenizers(StageContext context, PairSpool spool) throws IOException {
    try (Binding<Tokenizer> tokenizer = context.lease(Tokenizer.class)) {
      for (boolean source : new boolean[] {true, false}) {
        String name = source ? Artefact.SOURCE_TOKENIZER : Artefact.TARGET_TOKENIZER;
        tokenizer
            .get()
            .train(
                spool.side(source ? TextPair::source : TextPair::target),
                source ? context.text().sourceLanguage() : context.text().targetLanguage(),
                context.create(tokenizer.artefact(name)),
                tokenizer.settings(),
                context.work());
      }
    }
  }

  private static void write(
      StageContext context, NumberedCorpus corpus, List<List<List<String>>> heldOut)
      throws IOException {
    Bitext text = corpus.text();
    TextTraits traits = context.text();
    if (traits.tokenized() && corpus.looksEscaped()) {
      context.putText(new TextTraits(traits.sourceLanguage(), traits.targetLanguage(), true, true));
    }
    context.putVocabulary(HeldOutPairs.keep(context, heldOut, text.vocabulary()));
    CorpusFiles.writeCorpus(
        context.create(Artefact.named(Artefact.CORPUS)), text, corpus.provenance());
    context.work().progress().count("training pairs", text.size());
    context.work().progress().count("words", text.vocabulary().size() - Vocabulary.FIRST_WORD);
  }
}
