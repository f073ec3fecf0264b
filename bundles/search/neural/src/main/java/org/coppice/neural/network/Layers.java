package org.coppice.neural.network;

import java.util.List;
import java.util.function.UnaryOperator;

/** The encoder and the decoder, with normalisation before each block and no biases. */
record Layers(Tape tape, Positions positions) {
  /** The attention of a decoder layer, which training and scoring arrange differently. */
  interface Attending {
    Activations apply(int layer, Activations queries);
  }

  /** The keys and values that each decoder layer attends to. */
  List<Activations> encode(Packed source) {
    Activations x = embed(source.subwords(), source.positions());
    for (Parameters.EncoderLayer layer : tape.weights.encoder) {
      add(x, layer.self(), all -> new Attention(tape, all, source, all, source, false).apply());
      add(x, layer.feedForward(), tape::rectify);
    }
    Activations encoded = tape.normalise(x);
    return tape.weights.decoder.stream()
        .map(layer -> tape.linear(encoded, layer.memory()))
        .toList();
  }

  /** For each subword, the row whose products with the embeddings predict the next one. */
  Activations decode(int[] subwords, int[] at, Attending toSelf, Attending toSource) {
    Activations x = embed(subwords, at);
    for (int i = 0; i < tape.weights.decoder.size(); i++) {
      int index = i;
      Parameters.DecoderLayer layer = tape.weights.decoder.get(i);
      add(x, layer.self(), all -> toSelf.apply(index, all));
      add(x, layer.source(), queries -> toSource.apply(index, queries));
      add(x, layer.feedForward(), tape::rectify);
    }
    return tape.normalise(x);
  }

  private void add(Activations x, Parameters.Block block, UnaryOperator<Activations> middle) {
    Activations inner = middle.apply(tape.linear(tape.normalise(x), block.in()));
    tape.addTo(x, tape.drop(tape.linear(inner, block.out())));
  }

  private Activations embed(int[] subwords, int[] at) {
    float[][] embeddings = tape.weights.matrix(Parameters.EMBEDDINGS);
    int width = tape.weights.shape().width();
    Activations x = new Activations(tape.take(subwords.length, width));
    float[] scales = new float[subwords.length];
    for (int i = 0; i < subwords.length; i++) {
      scales[i] = tape.dropsSubword() ? 0 : (float) Math.sqrt(width);
      Rows.combine(x.rows[i], scales[i], embeddings[subwords[i]], 1, positions.row(at[i]));
    }
    tape.onWayBack(
        () -> {
          float[][] gradient = tape.gradient(Parameters.EMBEDDINGS);
          for (int i = 0; i < subwords.length; i++) {
            Rows.add(gradient[subwords[i]], scales[i], x.gradient()[i]);
          }
        });
    return tape.drop(x);
  }
}
