package org.coppice.neural;

import java.io.IOException;
import java.nio.file.Path;
import org.coppice.core.io.BinaryInput;
import org.coppice.core.io.FileFormat;
import org.coppice.neural.network.Parameters;
import org.coppice.neural.network.PrefixTree;
import org.coppice.neural.network.Transformer;
import org.coppice.neural.subword.Shortlist;
import org.coppice.neural.subword.Subwords;

/** What the stage leaves in a model. Immutable. */
record NeuralModel(
    Direction direction, Subwords subwords, Shortlist shortlist, Transformer transformer) {
  static final String FILE = "transformer.bin";

  private static final FileFormat FORMAT = new FileFormat("neural model", 1);

  /** Encodes the sentence that the network reads. */
  PrefixTree encode(int[] sentence) {
    int[] source = subwords.ofSource(sentence);
    return transformer.read(source, shortlist.of(source));
  }

  static NeuralModel read(Path folder) throws IOException {
    BinaryInput in = FORMAT.load(folder.resolve(FILE));
    return new NeuralModel(
        Direction.valueOf(in.readString()),
        Subwords.read(in),
        Shortlist.read(in),
        new Transformer(Parameters.read(in)));
  }

  void write(Path folder) throws IOException {
    FORMAT.write(
        folder.resolve(FILE),
        out -> {
          out.writeString(direction.name());
          subwords.write(out);
          shortlist.write(out);
          transformer.weights().write(out);
        });
  }
}
