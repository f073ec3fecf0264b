package org.coppice.joint.model;

import java.util.Arrays;

/**
 * Computes a network's probabilities, and keeps what training needs of them. One thread uses it.
 */
class ForwardPass {
  final Network network;
  final float[] bag;
  final float[] hidden;
  final float[] scratch;

  /** The probability of each output row in the last softmax that covered it. */
  final float[] probabilities;

  ForwardPass(Network network) {
    this.network = network;
    this.bag = new float[network.width()];
    this.hidden = new float[network.width()];
    this.scratch = new float[network.width()];
    this.probabilities = new float[network.outputs().length];
  }

  /** Takes up the given sentence. */
  final void read(int[] given) {
    Arrays.fill(bag, 0);
    for (int word : given) {
      Floats.addScaled(bag, network.vectors()[word], bagScale(given));
    }
  }

  static float bagScale(int[] given) {
    return (float) (1 / Math.sqrt(given.length));
  }

  /** The log probability of a move. */
  final double move(int[] slots, int move) {
    activate(Network.MOVE_GATES, slots);
    return softmax(0, Contexts.MOVES, move);
  }

  /** The log probability of a word: of its class, and of the word in that class. */
  final double word(int[] slots, int word) {
    Lexicon lexicon = network.lexicon();
    int rank = lexicon.outputs()[word];
    int bin = lexicon.classOf(rank);
    int words = Contexts.MOVES + lexicon.classes();
    activate(Network.WORD_GATES, slots);
    return softmax(Contexts.MOVES, words, Contexts.MOVES + bin)
        + softmax(
            words + lexicon.classStarts()[bin],
            words + lexicon.classStarts()[bin + 1],
            words + rank);
  }

  void activate(int gates, int[] slots) {
    System.arraycopy(network.gates()[gates + Network.BIAS], 0, hidden, 0, hidden.length);
    Floats.addProduct(hidden, network.gates()[gates + Network.BAG], bag, 1);
    for (int slot = 0; slot < slots.length; slot++) {
      Floats.addProduct(hidden, network.gates()[gates + slot], network.vectors()[slots[slot]], 1);
    }
    for (int i = 0; i < hidden.length; i++) {
      hidden[i] = Math.max(hidden[i], 0);
    }
  }

  /** The log probability of one row among those from {@code first} up to {@code end}. */
  double softmax(int first, int end, int right) {
    float max = Float.NEGATIVE_INFINITY;
    for (int row = first; row < end; row++) {
      probabilities[row] =
          network.biases()[row] + Floats.dot(network.outputs()[row], hidden, scratch);
      max = Math.max(max, probabilities[row]);
    }
    double logit = probabilities[right] - max;
    float sum = 0;
    for (int row = first; row < end; row++) {
      probabilities[row] = (float) StrictMath.exp(probabilities[row] - max);
      sum += probabilities[row];
    }
    for (int row = first; row < end; row++) {
      probabilities[row] /= sum;
    }
    return logit - StrictMath.log(sum);
  }
}
