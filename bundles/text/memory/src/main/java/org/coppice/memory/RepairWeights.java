package org.coppice.memory;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.coppice.core.io.BinaryInput;
import org.coppice.core.io.FileFormat;

/**
 * A linear model of how much better a repair is than the decoder's own translation. The decoder's
 * score cannot tell, since the kept words of a repair cost it no rules.
 *
 * @param least the lowest percentage of a match that is repaired
 * @param values a weight for each of the {@link RepairFeatures}
 */
public record RepairWeights(int least, double[] values) {
  /** The name of its artefact. */
  public static final String ARTEFACT = "repair";

  private static final FileFormat FORMAT = new FileFormat("repair weights", 1);
  private static final String FILE = "repair.bin";

  /** The weights that tuning starts from. */
  public static RepairWeights untuned(int least) {
    return new RepairWeights(
        least, RepairFeatures.UNTUNED.stream().mapToDouble(weight -> weight).toArray());
  }

  /** Above 0 if the repair is the better. */
  public double advantage(double[] features) {
    return IntStream.range(0, values.length).mapToDouble(i -> values[i] * features[i]).sum();
  }

  /** Reads what {@link #write} wrote. */
  public static RepairWeights read(Path folder) throws IOException {
    BinaryInput in = FORMAT.load(folder.resolve(FILE));
    RepairWeights weights = untuned(in.readInt());
    for (int i = 0; i < weights.values.length; i++) {
      weights.values[i] = in.readDouble();
    }
    return weights;
  }

  /** Writes them into a folder. */
  public void write(Path folder) throws IOException {
    FORMAT.write(
        folder.resolve(FILE),
        out -> {
          out.writeInt(least);
          for (double value : values) {
            out.writeDouble(value);
          }
        });
  }
}
