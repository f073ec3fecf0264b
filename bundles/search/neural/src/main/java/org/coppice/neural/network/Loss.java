package org.coppice.neural.network;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.coppice.api.matrix.Multiplier;
import org.coppice.api.text.Vocabulary;

/** The cross-entropy of pairs, in nats and summed over subwords. It belongs to one thread. */
public final class Loss {
  /** The probability that training spreads evenly over all outputs (Szegedy et al. 2016). */
  private static final float SMOOTHING = 0.1f;

  private final Tape tape;
  private final Layers layers;
  private final float[][] outputs;

  /** It sees later changes to the weights. */
  public Loss(Parameters weights, Multiplier multiplier) {
    tape = new Tape(weights, multiplier);
    layers = new Layers(tape, new Positions(weights.shape().width()));
    outputs = Arrays.copyOf(weights.matrix(Parameters.EMBEDDINGS), weights.shape().outputs());
  }

  /** The loss without dropout or smoothing. */
  public double of(List<SubwordPair> pairs) {
    tape.start(null);
    return forward(pairs, 0);
  }

  /** The loss with dropout and smoothing. Its gradient overwrites {@code gradient}. */
  public double differentiate(
      List<SubwordPair> pairs, Dropout dropout, long seed, Parameters gradient) {
    tape.start(new Tape.Training(gradient, dropout, new SplittableRandom(seed)));
    double loss = forward(pairs, SMOOTHING);
    tape.differentiate();
    return loss;
  }

  private double forward(List<SubwordPair> pairs, float smoothing) {
    Packed source = Packed.of(pairs.stream().map(SubwordPair::source).toList());
    Packed target = Packed.of(pairs.stream().map(SubwordPair::target).toList());
    int[] previous = new int[target.subwords().length];
    Arrays.setAll(
        previous, i -> target.positions()[i] == 0 ? Vocabulary.START : target.subwords()[i - 1]);
    List<Activations> memory = layers.encode(source);
    Activations states =
        layers.decode(
            previous,
            target.positions(),
            (layer, all) -> new Attention(tape, all, target, all, target, true).apply(),
            (layer, queries) ->
                new Attention(tape, queries, target, memory.get(layer), source, false).apply());
    return predict(states, target.subwords(), smoothing);
  }

  private double predict(Activations states, int[] expected, float smoothing) {
    float[][] logits = tape.take(expected.length, outputs.length);
    tape.multiplier.multiplySecondTransposed(states.rows, outputs, logits);
    double loss = 0;
    for (int i = 0; i < expected.length; i++) {
      loss += replaceByGradient(logits[i], expected[i], smoothing);
    }
    tape.onWayBack(
        () -> {
          float[][] gradient = tape.gradient(Parameters.EMBEDDINGS);
          tape.multiplier.multiplyFirstTransposed(
              logits, states.rows, Arrays.copyOf(gradient, outputs.length));
          for (int i = outputs.length; i < gradient.length; i++) {
            Arrays.fill(gradient[i], 0);
          }
          float[][] share = tape.takeLike(states.rows);
          tape.multiplier.multiply(logits, outputs, share);
          states.addGradient(share);
        });
    return loss;
  }

  private static double replaceByGradient(float[] logits, int expected, float smoothing) {
    float even = smoothing / logits.length;
    double wanted = (1 - smoothing) * logits[expected] + even * Rows.sum(logits);
    float greatest = Rows.exponentiate(logits);
    float total = Rows.sum(logits);
    Rows.scale(logits, 1 / total, logits, -even);
    logits[expected] -= 1 - smoothing;
    return greatest + StrictMath.log(total) - wanted;
  }
}
