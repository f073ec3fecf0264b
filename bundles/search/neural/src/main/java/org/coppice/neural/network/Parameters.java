package org.coppice.neural.network;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.coppice.core.io.BinaryInput;
import org.coppice.core.io.BinaryOutput;

/** The matrices of a Transformer, or a gradient or an optimiser's state of the same shape. */
public final class Parameters {
  /** The matrix with a row for each subword, which serves both inputs and the output. */
  public static final int EMBEDDINGS = 0;

  /** The indices of the matrices before and after an attention or a rectifier. */
  record Block(int in, int out) {}

  record EncoderLayer(Block self, Block feedForward) {}

  /** {@code memory} turns the encoder's output into the keys and values of {@code source}. */
  record DecoderLayer(Block self, int memory, Block source, Block feedForward) {}

  final List<EncoderLayer> encoder = new ArrayList<>();
  final List<DecoderLayer> decoder = new ArrayList<>();
  private final Shape shape;
  private final List<float[][]> matrices = new ArrayList<>();

  /** All zeros. */
  public Parameters(Shape shape) {
    this.shape = shape;
    add(shape.subwords(), shape.width());
    for (int i = 0; i < shape.encoderLayers(); i++) {
      encoder.add(new EncoderLayer(block(3, 1), block(2, 2)));
    }
    for (int i = 0; i < shape.decoderLayers(); i++) {
      decoder.add(
          new DecoderLayer(
              block(3, 1), add(shape.width(), 2 * shape.width()), block(1, 1), block(2, 2)));
    }
  }

  /** Where training starts. */
  public static Parameters random(Shape shape, long seed) {
    Parameters parameters = new Parameters(shape);
    Random random = new Random(seed);
    for (int i = 0; i < parameters.size(); i++) {
      float[][] matrix = parameters.matrix(i);
      double deviation = 0.5 / Math.sqrt(i == EMBEDDINGS ? shape.width() : matrix.length);
      for (float[] row : matrix) {
        for (int j = 0; j < row.length; j++) {
          row[j] = (float) (deviation * random.nextGaussian());
        }
      }
    }
    return parameters;
  }

  public Shape shape() {
    return shape;
  }

  /** The number of matrices. */
  public int size() {
    return matrices.size();
  }

  public float[][] matrix(int index) {
    return matrices.get(index);
  }

  /** The number of weights. */
  public long count() {
    return matrices.stream().mapToLong(matrix -> (long) matrix.length * matrix[0].length).sum();
  }

  public void write(BinaryOutput out) throws IOException {
    out.writeInts(
        new int[] {
          shape.width(),
          shape.encoderLayers(),
          shape.decoderLayers(),
          shape.subwords(),
          shape.outputs()
        });
    for (float[][] matrix : matrices) {
      for (float[] row : matrix) {
        out.writeFloats(row);
      }
    }
  }

  public static Parameters read(BinaryInput in) {
    int[] sizes = in.readInts();
    Parameters parameters =
        new Parameters(new Shape(sizes[0], sizes[1], sizes[2], sizes[3], sizes[4]));
    for (float[][] matrix : parameters.matrices) {
      for (float[] row : matrix) {
        System.arraycopy(in.readFloats(), 0, row, 0, row.length);
      }
    }
    return parameters;
  }

  /** The sizes are multiples of the width: what goes into the middle step, and what comes out. */
  private Block block(int before, int after) {
    int width = shape.width();
    return new Block(add(width, before * width), add(after * width, width));
  }

  private int add(int rows, int columns) {
    matrices.add(Rows.zeros(rows, columns));
    return matrices.size() - 1;
  }
}
