package org.coppice.align;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.Work;
import org.coppice.api.align.Aligner;
import org.coppice.api.align.AlignmentModel;
import org.coppice.api.cluster.Dataflow;
import org.coppice.api.cluster.Pass;
import org.coppice.api.cluster.Shard;
import org.coppice.api.cluster.Shared;
import org.coppice.api.corpus.Bitext;
import org.coppice.api.corpus.Links;
import org.coppice.api.text.Vocabulary;
import org.coppice.core.flow.Dataflows;
import org.coppice.core.io.BinaryInput;
import org.coppice.core.io.FileFormat;
import org.coppice.core.text.LinkRows;
import org.coppice.core.text.RowSpool;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** An aligner of fast_align's kind as a service. */
@Component(property = Services.NAME + "=diagonal")
@Designate(ocd = DiagonalAligner.Config.class)
public final class DiagonalAligner implements Aligner {
  private static final FileFormat FORMAT = new FileFormat("diagonal aligner", 1);
  private static final String FILE = "diagonal.bin";

  @ObjectClassDefinition(name = "Diagonal aligner")
  public @interface Config {
    @AttributeDefinition(description = "The rounds of training", min = "1")
    int rounds() default 5;

    @AttributeDefinition(description = "How the links of the two directions are joined")
    Symmetrisation symmetrize() default Symmetrisation.GROW_DIAG_FINAL_AND;
  }

  private record Model(DiagonalModel forward, DiagonalModel reverse, Symmetrisation symmetrisation)
      implements AlignmentModel, Serializable {
    @Override
    public Links align(int[] source, int[] target) {
      return SentencePairs.alignable(source, target)
          ? symmetrisation.join(forward.partners(source, target), reverse.partners(target, source))
          : Links.NONE;
    }
  }

  @Override
  public List<Links> train(Bitext corpus, Path folder, Settings settings, Work work)
      throws IOException {
    Config config = settings.as(Config.class);
    CorpusCounts corpusCounts = CorpusCounts.of(corpus, work.progress());
    try (Dataflow flow = Dataflows.open(work);
        RowSpool links = new RowSpool(work.scratch())) {
      Blocks blocks = Blocks.of(flow, corpus, corpusCounts);
      Model model =
          new Model(
              DiagonalTraining.run(
                  flow, blocks, corpusCounts, /* reversed= */ false, config.rounds()),
              DiagonalTraining.run(
                  flow, blocks, corpusCounts, /* reversed= */ true, config.rounds()),
              config.symmetrize());
      FORMAT.write(
          folder.resolve(FILE),
          out -> {
            model.forward().write(out);
            model.reverse().write(out);
            out.writeString(model.symmetrisation().name());
          });
      Shared<Model> shared = flow.share(model);
      flow.run(
          Pass.of("linking words", blocks.shards()),
          block -> link(block, blocks.pairs(block), shared.get()),
          (block, rows) -> {
            for (int[] row : rows) {
              links.add(row);
            }
          });
      return new LinkRows(links.rows());
    }
  }

  private static int[][] link(Shard block, SentencePairs pairs, Model model) {
    int[][] rows = new int[pairs.size()][0];
    pairs.forEach(
        block,
        pair -> rows[pair] = LinkRows.row(model.align(pairs.source()[pair], pairs.target()[pair])));
    return rows;
  }

  @Override
  public AlignmentModel open(Path folder, Vocabulary vocabulary) throws IOException {
    BinaryInput in = FORMAT.read(folder.resolve(FILE));
    return new Model(
        DiagonalModel.read(in), DiagonalModel.read(in), Symmetrisation.valueOf(in.readString()));
  }
}
