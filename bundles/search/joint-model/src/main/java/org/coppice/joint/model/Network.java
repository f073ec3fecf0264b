package org.coppice.joint.model;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.coppice.core.io.BinaryInput;
import org.coppice.core.io.FileFormat;

/**
 * The parameters of one view. The hidden layer is the rectified sum of each input word's vector
 * times its slot's gate, element by element. Devlin et al. (2014) have a full matrix for each slot,
 * which costs a hundred times as much to train.
 *
 * @param gates for each of the two steps, a row for each slot, one for the mean of all the given
 *     words, and a bias
 * @param outputs a row for each move, then each class, then each predicted word
 * @param biases one for each row of the outputs
 */
record Network(
    Lexicon lexicon, float[][] vectors, float[][] gates, float[][] outputs, float[] biases) {
  static final int BAG = Contexts.SLOTS;
  static final int BIAS = BAG + 1;

  /** The first gate row of each step. */
  static final int MOVE_GATES = 0;

  static final int WORD_GATES = BIAS + 1;

  private static final FileFormat FORMAT = new FileFormat("joint model", 1);

  static Network random(Lexicon lexicon, int width, SplittableRandom random) {
    int outputs = Contexts.MOVES + lexicon.classes() + lexicon.ranks();
    float[][] gates = matrix(2 * WORD_GATES, width, 1, random);
    Arrays.fill(gates[MOVE_GATES + BIAS], 0);
    Arrays.fill(gates[WORD_GATES + BIAS], 0);
    return new Network(
        lexicon,
        matrix(lexicon.size(), width, 0.05, random),
        gates,
        matrix(outputs, width, 0.05, random),
        new float[outputs]);
  }

  private static float[][] matrix(int rows, int width, double bound, SplittableRandom random) {
    float[][] matrix = new float[rows][width];
    for (float[] row : matrix) {
      for (int i = 0; i < width; i++) {
        row[i] = (float) random.nextDouble(-bound, bound);
      }
    }
    return matrix;
  }

  int width() {
    return gates[0].length;
  }

  void write(Path file) throws IOException {
    FORMAT.write(
        file,
        out -> {
          out.writeInts(lexicon.numbers());
          out.writeInts(lexicon.outputs());
          out.writeInts(lexicon.classStarts());
          for (float[][] matrix : List.of(vectors, gates, outputs)) {
            out.writeInt(matrix.length);
            for (float[] row : matrix) {
              out.writeFloats(row);
            }
          }
          out.writeFloats(biases);
        });
  }

  static Network read(Path file) throws IOException {
    BinaryInput in = FORMAT.read(file);
    Lexicon lexicon = new Lexicon(in.readInts(), in.readInts(), in.readInts());
    return new Network(lexicon, readMatrix(in), readMatrix(in), readMatrix(in), in.readFloats());
  }

  private static float[][] readMatrix(BinaryInput in) {
    float[][] matrix = new float[in.readInt()][];
    Arrays.setAll(matrix, row -> in.readFloats());
    return matrix;
  }
}
