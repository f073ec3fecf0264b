package org.coppice.transfer;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.coppice.api.CoppiceException;
import org.coppice.api.Progress;
import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.generation.BagGenerator;
import org.coppice.api.generation.SignGrammar;
import org.coppice.api.generation.SignGrammars;
import org.coppice.api.lm.LanguageModel;
import org.coppice.api.pipeline.Artefact;
import org.coppice.api.pipeline.Binding;
import org.coppice.api.pipeline.Stage;
import org.coppice.api.pipeline.StageContext;
import org.coppice.api.pipeline.StagePlan;
import org.coppice.api.translate.Engine;
import org.coppice.core.io.LineReader;
import org.coppice.signs.source.SourceFile;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/**
 * Checks two sign grammars and a bilingual lexicon, and copies them into the model as an engine.
 * Given monolingual text, it also trains a language model to rank the engine's sentences.
 */
@Component(property = Services.NAME + "=grammars")
@Designate(ocd = GrammarsStage.Config.class)
public final class GrammarsStage implements Stage {
  static final String ENGINE = Artefact.member(Artefact.ENGINE, ShakeAndBakeEngine.NAME);
  static final String RANKER = "sentence-ranker";
  static final String SOURCE = "source-grammar";
  static final String TARGET = "target-grammar";
  static final String LEXICON = "lexicon";
  private static final String MONOLINGUAL = "monolingual";
  private static final int MAX_WARNINGS = 10;

  @ObjectClassDefinition(name = "Sign grammars stage")
  public @interface Config {
    @AttributeDefinition(description = "The kind of language model to train on --monolingual text")
    String ranker() default "kneser-ney";
  }

  @Override
  public StagePlan plan(Settings settings, Set<String> files) {
    ShakeAndBakeEngine.Config engine = settings.as(ShakeAndBakeEngine.Config.class);
    StagePlan plan =
        new StagePlan()
            .needsFiles(SOURCE, TARGET, LEXICON)
            .readsFiles(MONOLINGUAL)
            .readsIncludes(
                (name, file, encoding) ->
                    name.equals(MONOLINGUAL) ? List.of() : includes(file, encoding))
            .uses(Engine.class, ShakeAndBakeEngine.NAME)
            .uses(SignGrammars.class, engine.notation())
            .uses(BagGenerator.class, engine.generators())
            .makes(ENGINE);
    return files.contains(MONOLINGUAL)
        ? plan.uses(LanguageModel.class, settings.as(Config.class).ranker()).makes(RANKER)
        : plan;
  }

  /** A file that cannot be expanded has a mistake, which {@link #run} reports. */
  private static List<Path> includes(Path file, @Nullable Charset encoding) throws IOException {
    try {
      return SourceFile.read(file, encoding, Progress.SILENT).included();
    } catch (CoppiceException e) {
      return List.of();
    }
  }

  @Override
  public void run(StageContext context) throws IOException {
    Charset encoding = context.encoding().orElse(null);
    Progress progress = context.work().progress();
    try (Binding<SignGrammars> grammars = context.lease(SignGrammars.class)) {
      SignGrammar source = grammars.get().read(context.files(SOURCE).get(0), encoding, progress);
      SignGrammar target = grammars.get().read(context.files(TARGET).get(0), encoding, progress);
      check(context.files(LEXICON).get(0), encoding, source, target, progress);
      source.counts().forEach((name, count) -> progress.count("source " + name, count));
      target.counts().forEach((name, count) -> progress.count("target " + name, count));
    }
    Path folder = context.create(new Artefact(ENGINE, ShakeAndBakeEngine.NAME, context.settings()));
    for (String name : List.of(SOURCE, TARGET, LEXICON)) {
      Path file = context.files(name).get(0);
      boolean mayInclude =
          name.equals(LEXICON)
              || context.settings().as(ShakeAndBakeEngine.Config.class).notation().equals("fcfg");
      Files.write(
          folder.resolve(name),
          mayInclude ? selfContained(file, encoding) : lines(List.of(file), encoding));
    }
    if (!context.files(MONOLINGUAL).isEmpty()) {
      try (Binding<LanguageModel> lm = context.lease(LanguageModel.class)) {
        List<String> text = lines(context.files(MONOLINGUAL), encoding);
        Ranker.train(
            text, lm.get(), context.create(lm.artefact(RANKER)), lm.settings(), context.work());
      }
    }
  }

  private static void check(
      Path file,
      @Nullable Charset encoding,
      SignGrammar source,
      SignGrammar target,
      Progress progress)
      throws IOException {
    List<Equivalence> entries = BilingualLexicon.read(file, encoding).between(source, target);
    List<String> misfits = new ArrayList<>();
    for (Equivalence entry : entries) {
      BilingualLexicon.misfit(entry, source, target)
          .ifPresent(why -> misfits.add(entry.place() + ": " + why));
    }
    if (misfits.size() * 2 > entries.size()) {
      throw new CoppiceException(
          "%s%n%d of %d entries do not fit; is this the lexicon for these two grammars?"
              .formatted(misfits.get(0), misfits.size(), entries.size()));
    }
    misfits.stream().limit(MAX_WARNINGS).forEach(progress::warn);
    progress.count("equivalences", entries.size() - misfits.size());
    progress.count("unusable equivalences", misfits.size());
  }

  /** A file that includes none is kept as it is, so that messages give its own line numbers. */
  private static List<String> selfContained(Path file, @Nullable Charset encoding)
      throws IOException {
    SourceFile source = SourceFile.read(file, encoding, Progress.SILENT);
    if (!source.included().isEmpty()) {
      return source.lines();
    }
    try (LineReader lines = SourceFile.open(file, encoding, Progress.SILENT)) {
      return Stream.generate(lines::next).takeWhile(Objects::nonNull).toList();
    }
  }

  private static List<String> lines(List<Path> files, @Nullable Charset encoding)
      throws IOException {
    List<String> all = new ArrayList<>();
    for (Path file : files) {
      try (LineReader lines = LineReader.open(file, encoding)) {
        Stream.generate(lines::next).takeWhile(Objects::nonNull).forEach(all::add);
      }
    }
    return all;
  }
}
