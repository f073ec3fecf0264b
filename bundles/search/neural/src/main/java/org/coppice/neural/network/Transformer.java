package org.coppice.neural.network;

/** A trained network. Thread-safe. */
public final class Transformer {
  private final Parameters weights;
  private final Positions positions;

  /** The weights must not change any more. */
  public Transformer(Parameters weights) {
    this.weights = weights;
    this.positions = new Positions(weights.shape().width());
  }

  public Parameters weights() {
    return weights;
  }

  /**
   * Encodes a sentence, to score its translations.
   *
   * @param shortlist the outputs that probabilities are normalised over, in ascending order
   */
  public PrefixTree read(int[] source, int[] shortlist) {
    return new PrefixTree(
        new Layers(new Tape(weights, new JavaMultiplier()), positions), source, shortlist);
  }
}
