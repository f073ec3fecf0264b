package org.coppice.pipeline.stages;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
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
import org.coppice.pipeline.folder.CorpusFiles;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Links the words of each training pair, or takes the user's links. */
@Component(property = Services.NAME + "=align")
@Designate(ocd = AlignStage.Config.class)
public final class AlignStage implements Stage {
  private static final String FILE = "alignment";

  /** The settings. */
  @ObjectClassDefinition(name = "Align stage")
  public @interface Config {
    /** The aligner. */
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
    List<Links> links = new ArrayList<>();
    for (Path file : context.files(FILE)) {
      links = new GivenLinks(file, context.provenance()).read(text);
    }
    // The user's file has no lines for pairs that were added later.
    if (links.size() < text.size()) {
      try (Binding<Aligner> aligner = context.lease(Aligner.class)) {
        Path folder = context.create(aligner.artefact(Artefact.ALIGNER));
        List<Links> found = aligner.get().train(text, folder, aligner.settings(), context.work());
        links.addAll(found.subList(links.size(), text.size()));
      }
    }
    CorpusFiles.writeLinks(context.create(Artefact.named(Artefact.LINKS)), links);
    context.work().progress().count("links", links.stream().mapToLong(Links::size).sum());
  }
}
