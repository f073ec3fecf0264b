package org.coppice.align;

import java.io.IOException;
import java.nio.file.Path;
import org.coppice.api.align.AlignmentModel;
import org.coppice.api.corpus.Links;
import org.coppice.api.text.Vocabulary;
import org.coppice.core.io.BinaryInput;
import org.coppice.core.io.FileFormat;

/**
 * Trained HMMs, for pairs that are not among their counts.
 *
 * @param unlinked the prior probability that a word has no link
 */
record HmmModel(
    Stems stems,
    LinkCounts stemCounts,
    LinkCounts wordCounts,
    BothWays<Jumps> jumps,
    double unlinked,
    Symmetrisation symmetrisation)
    implements AlignmentModel {
  private static final FileFormat FORMAT = new FileFormat("HMM aligner", 1);
  private static final String FILE = "hmm.bin";

  static HmmModel read(Path folder, Vocabulary vocabulary) throws IOException {
    BinaryInput in = FORMAT.read(folder.resolve(FILE));
    return new HmmModel(
        new Stems(vocabulary, in.readInt()),
        LinkCounts.read(in),
        LinkCounts.read(in),
        new BothWays<>(Jumps.read(in), Jumps.read(in)),
        in.readDouble(),
        Symmetrisation.valueOf(in.readString()));
  }

  void write(Path folder) throws IOException {
    FORMAT.write(
        folder.resolve(FILE),
        out -> {
          out.writeInt(stems.letters());
          stemCounts.write(out);
          wordCounts.write(out);
          jumps.forward().write(out);
          jumps.reverse().write(out);
          out.writeDouble(unlinked);
          out.writeString(symmetrisation.name());
        });
  }

  @Override
  public Links align(int[] source, int[] target) {
    if (!SentencePairs.alignable(source, target)) {
      return Links.NONE;
    }
    int[] sourceStems = stems.of(source);
    int[] targetStems = stems.of(target);
    Agreement pair = new Agreement(unlinked);
    pair.emissions.start(stemCounts, sourceStems, targetStems);
    pair.emissions.refine(stemCounts, sourceStems, targetStems, SoftLinks.NONE);
    pair.emissions.refine(wordCounts, source, target, SoftLinks.NONE);
    pair.run(source, target, jumps, new BothWays<>(Jumps.Sink.NONE, Jumps.Sink.NONE));
    return pair.links(symmetrisation);
  }
}
