package org.coppice.align;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.Work;
import org.coppice.api.align.Aligner;
import org.coppice.api.align.AlignmentModel;
import org.coppice.api.cluster.Dataflow;
import org.coppice.api.corpus.Bitext;
import org.coppice.api.corpus.Links;
import org.coppice.api.text.Vocabulary;
import org.coppice.core.flow.Dataflows;
import org.coppice.core.text.LinkRows;
import org.coppice.core.text.RowSpool;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Two HMMs that are trained to agree, as a service. */
@Component(property = Services.NAME + "=hmm")
@Designate(ocd = HmmAligner.Config.class)
public final class HmmAligner implements Aligner {
  @ObjectClassDefinition(name = "HMM aligner")
  public @interface Config {
    @AttributeDefinition(description = "The first rounds, which ignore word order", min = "1")
    int lexicalRounds() default 3;

    @AttributeDefinition(description = "The rounds of training with word order", min = "1")
    int rounds() default 5;

    @AttributeDefinition(
        description = "The first letters of a word, which rare words back off to; 0 for all",
        min = "0")
    int stemLength() default 4;

    @AttributeDefinition(
        description = "The prior probability that a word has no link; less gives more links",
        min = "0.001",
        max = "0.9")
    double unlinked() default 0.2;

    @AttributeDefinition(
        description =
            "How strictly the directions must agree: 1 counts the product of their posteriors, 0.5 its square root",
        min = "0.5",
        max = "1")
    double agreement() default 0.75;

    @AttributeDefinition(description = "How the links of the two directions are joined")
    Symmetrisation symmetrize() default Symmetrisation.GROW_DIAG_FINAL_AND;
  }

  @Override
  public List<Links> train(Bitext corpus, Path folder, Settings settings, Work work)
      throws IOException {
    Config config = settings.as(Config.class);
    try (Dataflow flow = Dataflows.open(work);
        RowSpool links = new RowSpool(work.scratch())) {
      new HmmTraining(flow, corpus, config, work.progress()).run(links).write(folder);
      return new LinkRows(links.rows());
    }
  }

  @Override
  public AlignmentModel open(Path folder, Vocabulary vocabulary) throws IOException {
    return HmmModel.read(folder, vocabulary);
  }
}
