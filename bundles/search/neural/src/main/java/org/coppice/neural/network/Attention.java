package org.coppice.neural.network;

/**
 * Attention within each sentence of a batch, or from each to its source.
 *
 * @param keys the rows with keys and values; for self-attention, the same as {@code queries}
 * @param causal whether a subword sees only itself and those before it
 */
record Attention(
    Tape tape, Activations queries, Packed from, Activations keys, Packed to, boolean causal) {

  Activations apply() {
    int width = tape.weights.shape().width();
    Activations output = new Activations(tape.take(queries.rows.length, width));
    float[][] weights = new float[from.sentences() * Shape.HEADS][];
    for (int i = 0; i < weights.length; i++) {
      weights[i] = forward(i / Shape.HEADS, Head.of(width, i % Shape.HEADS), output.rows);
    }
    tape.onWayBack(
        () -> {
          float[][] ofQueries = tape.takeLike(queries.rows);
          float[][] ofKeys = isSelf() ? ofQueries : tape.takeLike(keys.rows);
          for (int i = 0; i < weights.length; i++) {
            Head head = Head.of(width, i % Shape.HEADS);
            backward(i / Shape.HEADS, head, weights[i], output.gradient(), ofQueries, ofKeys);
          }
          queries.addGradient(ofQueries);
          if (!isSelf()) {
            keys.addGradient(ofKeys);
          }
        });
    return output;
  }

  private boolean isSelf() {
    return keys == queries;
  }

  private float[] forward(int sentence, Head head, float[][] output) {
    int columns = to.length(sentence);
    float[] weights = new float[from.length(sentence) * columns];
    for (int i = 0; i < from.length(sentence); i++) {
      int row = from.starts()[sentence] + i;
      head.attend(
          queries.rows[row],
          isSelf() ? i : Head.ELSEWHERE,
          keys.rows,
          to.starts()[sentence],
          causal ? i + 1 : columns,
          weights,
          i * columns,
          output[row]);
    }
    return weights;
  }

  private void backward(
      int sentence,
      Head head,
      float[] weights,
      float[][] ofOutput,
      float[][] ofQueries,
      float[][] ofKeys) {
    int firstQuery = from.starts()[sentence];
    int firstKey = to.starts()[sentence];
    int columns = to.length(sentence);
    int key = head.keyOffset(keys.rows[0]);
    int value = head.valueOffset(keys.rows[0]);
    int own = head.offset();
    float scale = head.scale();
    float[] ofScores = new float[weights.length];
    for (int i = 0; i < from.length(sentence); i++) {
      int seen = causal ? i + 1 : columns;
      int at = i * columns;
      head.dots(ofOutput[firstQuery + i], keys.rows, firstKey, seen, value, ofScores, at);
      float mean = 0;
      for (int j = at; j < at + seen; j++) {
        mean += weights[j] * ofScores[j];
      }
      for (int j = at; j < at + seen; j++) {
        ofScores[j] = scale * weights[j] * (ofScores[j] - mean);
      }
      head.mix(ofScores, at, 1, keys.rows, firstKey, seen, key, ofQueries[firstQuery + i], own);
    }
    for (int j = 0; j < columns; j++) {
      int blind = causal ? j : 0;
      int at = blind * columns + j;
      int first = firstQuery + blind;
      int count = from.length(sentence) - blind;
      float[] into = ofKeys[firstKey + j];
      head.mix(ofScores, at, columns, queries.rows, first, count, own, into, key);
      head.mix(weights, at, columns, ofOutput, first, count, own, into, value);
    }
  }
}
