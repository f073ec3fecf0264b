package org.coppice.joint.model;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * A forward pass with dropout that also learns, by stochastic gradient ascent on the likelihood.
 */
final class Backpropagation extends ForwardPass {
  private static final int MASKS = 512;

  /** An output row whose error is smaller is left alone, which most are. */
  private static final float MIN_ERROR = 2e-3f;

  /** The gates take part in every step, so they move more slowly than the rows of words. */
  private static final float GATE_RATE = 0.05f;

  /** Likewise the outputs, which diverge at the rate that rare words need. */
  static final float OUTPUT_RATE = 0.2f;

  private final SplittableRandom random;
  private final float[][] masks;
  private final float[] error;
  private final float[] bagError;
  private float[] mask;
  private float rate;

  Backpropagation(Network network, double dropout, SplittableRandom random) {
    super(network);
    this.random = random;
    this.error = new float[network.width()];
    this.bagError = new float[network.width()];
    this.masks = new float[MASKS][network.width()];
    for (float[] row : masks) {
      for (int i = 0; i < row.length; i++) {
        row[i] = random.nextDouble() < dropout ? 0 : (float) (1 / (1 - dropout));
      }
    }
    this.mask = masks[0];
  }

  /** Learns from one pair, and returns its log probability as it was met. */
  double learn(Contexts pair, double learningRate) {
    rate = (float) learningRate;
    read(pair.given);
    Arrays.fill(bagError, 0);
    double logProbability = 0;
    for (int position = 0; position < pair.size(); position++) {
      int[] slots = pair.moveSlots(position);
      logProbability += move(slots, pair.move(position));
      updateInputs(Network.MOVE_GATES, slots);
      slots = pair.wordSlots(position);
      logProbability += word(slots, pair.word(position));
      updateInputs(Network.WORD_GATES, slots);
    }
    for (int word : pair.given) {
      Floats.addScaled(network.vectors()[word], bagError, rate * bagScale(pair.given));
    }
    return logProbability;
  }

  @Override
  void activate(int gates, int[] slots) {
    super.activate(gates, slots);
    mask = masks[random.nextInt(MASKS)];
    for (int i = 0; i < hidden.length; i++) {
      hidden[i] *= mask[i];
    }
    Arrays.fill(error, 0);
  }

  @Override
  double softmax(int first, int end, int right) {
    double logProbability = super.softmax(first, end, right);
    for (int row = first; row < end; row++) {
      float miss = (row == right ? 1 : 0) - probabilities[row];
      network.biases()[row] += rate * OUTPUT_RATE * miss;
      if (Math.abs(miss) > MIN_ERROR) {
        Floats.addScaled(error, network.outputs()[row], miss);
        Floats.addScaled(network.outputs()[row], hidden, rate * OUTPUT_RATE * miss);
      }
    }
    return logProbability;
  }

  private void updateInputs(int firstGate, int[] slots) {
    for (int i = 0; i < error.length; i++) {
      // A step function without a branch, so that the loop is vectorised.
      error[i] *= mask[i] * Math.min(hidden[i] * 1e20f, 1);
    }
    float[][] gates = network.gates();
    Floats.addScaled(gates[firstGate + Network.BIAS], error, rate * GATE_RATE);
    Floats.addProduct(bagError, error, gates[firstGate + Network.BAG], 1);
    Floats.addProduct(gates[firstGate + Network.BAG], error, bag, rate * GATE_RATE);
    for (int slot = 0; slot < slots.length; slot++) {
      float[] vector = network.vectors()[slots[slot]];
      Floats.addProduct(gates[firstGate + slot], error, vector, rate * GATE_RATE);
      Floats.addProduct(vector, error, gates[firstGate + slot], rate);
    }
  }
}
