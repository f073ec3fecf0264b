package org.coppice.neural.train;

import java.io.IOException;
import java.nio.file.Path;
import org.coppice.core.io.BinaryInput;
import org.coppice.core.io.FileFormat;
import org.coppice.neural.network.Parameters;
import org.coppice.neural.network.Shape;

/**
 * All that training changes, so that it goes on from here as if it had never stopped.
 *
 * @param steps how many are done
 * @param means the running means of the gradient
 * @param squares those of its squares
 */
record Checkpoint(int steps, Parameters weights, Parameters means, Parameters squares) {
  private static final FileFormat FORMAT = new FileFormat("neural checkpoint", 1);

  static Checkpoint first(Shape shape, long seed) {
    return new Checkpoint(
        0, Parameters.random(shape, seed), new Parameters(shape), new Parameters(shape));
  }

  /** The same matrices, which training has changed meanwhile. */
  Checkpoint after(int done) {
    return new Checkpoint(done, weights, means, squares);
  }

  static Checkpoint read(Path file) throws IOException {
    BinaryInput in = FORMAT.load(file);
    return new Checkpoint(
        in.readInt(), Parameters.read(in), Parameters.read(in), Parameters.read(in));
  }

  void write(Path file) throws IOException {
    FORMAT.write(
        file,
        out -> {
          out.writeInt(steps);
          weights.write(out);
          means.write(out);
          squares.write(out);
        });
  }
}
