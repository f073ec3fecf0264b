package org.coppice.stages;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.align.Aligner;
import org.coppice.api.corpus.Bitext;
import org.coppice.api.corpus.Links;
import org.coppice.api.pipeline.Artefact;
import org.coppice.api.pipeline.Binding;
import org.coppice.api.pipeline.Stage;
import org.coppice.api.pipeline.StageContext;
import org.coppice.api.pipeline.StagePlan;
import org.coppice.core.text.GivenLinks;
import org.coppice.model.folder.CorpusFiles;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Links the words of each training pair, or takes the user's links. */
@Component(name = "org.coppice.pipeline.stages.AlignStage", property = Services.NAME + "=align")
@Designate(ocd = AlignStage.Config.class)
public final class AlignStage implements Stage {
  private static final String FILE = "alignment";

  @ObjectClassDefinition(name = "Align stage")
  public @interface Config {
    @AttributeDefinition(description = "The aligner, unless --alignment gives the links")
    String use() default "hmm";
  }

  @Override
  public StagePlan plan(Settings settings, Set<String> files) {
    return new StagePlan()
        .needs(Artefact.CORPUS, Artefact.VOCABULARY)
        .readsFiles(FILE)
        .uses(Aligner.class, settings.as(Config.class).use())
        .makes(Artefact.LINKS);
  }

  @Override
  public void run(StageContext context) throws IOException {
    Bitext text = context.bitext();
    List<Path> files = context.files(FILE);
    List<Links> given =
        files.isEmpty()
            ? List.of()
            : new GivenLinks(files.get(files.size() - 1), context.provenance())
                .read(text, context.work().scratch());
    // The user's file has no lines for pairs that were added later.
    List<Links> found = given.size() < text.size() ? align(text, context) : given;
    IntFunction<Links> links = pair -> (pair < given.size() ? given : found).get(pair);
    CorpusFiles.writeLinks(context.create(Artefact.named(Artefact.LINKS)), text.size(), links);
    context
        .work()
        .progress()
        .count(
            "links",
            IntStream.range(0, text.size()).mapToLong(pair -> links.apply(pair).size()).sum());
  }

  private static List<Links> align(Bitext text, StageContext context) throws IOException {
    try (Binding<Aligner> aligner = context.lease(Aligner.class)) {
      Path folder = context.create(aligner.artefact(Artefact.ALIGNER));
      return aligner.get().train(text, folder, aligner.settings(), context.work());
    }
  }
}
