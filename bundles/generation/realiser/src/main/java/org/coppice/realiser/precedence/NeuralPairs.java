package org.coppice.realiser.precedence;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.coppice.core.io.BinaryInput;
import org.coppice.core.io.BinaryOutput;
import org.jspecify.annotations.Nullable;

/**
 * A small network that finds the conjunctions of traits that no template names.
 *
 * <p>An item is the rectified sum of its traits' embeddings, and so is the context. A pair's hidden
 * layer is the rectified sum of three projections: of the first item, the second and the context.
 */
final class NeuralPairs implements PairModel {
  private static final int HIDDEN = 64;
  private static final float RATE = 0.01f;
  private static final float EMBEDDING_RATE = 0.06f;
  private static final float DROPOUT = 0.25f;

  private final Embeddings embeddings;
  private final float[][] first;
  private final float[][] second;
  private final float[][] context;
  private final float[][] output;

  private NeuralPairs(Embeddings embeddings, Supplier<float[]> rows) {
    this.embeddings = embeddings;
    this.first = matrix(Embeddings.WIDTH, rows);
    this.second = matrix(Embeddings.WIDTH, rows);
    this.context = matrix(Embeddings.WIDTH, rows);
    this.output = matrix(PairScores.WAYS, rows);
  }

  static NeuralPairs random(List<Domain> domains, SplittableRandom random) {
    return new NeuralPairs(
        Embeddings.random(domains, random), () -> Vectors.random(HIDDEN, 0.2f, random));
  }

  static NeuralPairs read(BinaryInput in) {
    return new NeuralPairs(Embeddings.read(in), in::readFloats);
  }

  private static float[][] matrix(int height, Supplier<float[]> rows) {
    return Stream.generate(rows).limit(height).toArray(float[][]::new);
  }

  @Override
  public void write(BinaryOutput out) throws IOException {
    embeddings.write(out);
    for (float[][] matrix : List.of(first, second, context, output)) {
      for (float[] row : matrix) {
        out.writeFloats(row);
      }
    }
  }

  @Override
  public void score(Domain domain, PairScores scores) {
    new Pass(domain, null).score(scores);
  }

  @Override
  public Trainer trainer(SplittableRandom random) {
    return new Trainer() {
      private @Nullable Pass pass;

      @Override
      public void score(Domain domain, PairScores scores) {
        pass = new Pass(domain, random);
        pass.score(scores);
      }

      @Override
      public void learn(PairScores gradient, float pace) {
        Objects.requireNonNull(pass).learn(gradient, pace);
      }
    };
  }

  /** The activations for one domain. Its inputs are the items, the boundary and the context. */
  private final class Pass {
    private final int items;
    private final List<List<float[]>> parts = new ArrayList<>();
    private final float[][] inputs;
    private final float[][] asFirst;
    private final float[][] asSecond;
    private final float[] hidden = new float[HIDDEN];

    /** With a source of randomness, some traits are dropped (Srivastava et al. 2014). */
    Pass(Domain domain, @Nullable SplittableRandom dropout) {
      items = domain.size() + 1;
      inputs = new float[items + 1][];
      asFirst = new float[items][];
      asSecond = new float[items][];
      for (int input = 0; input <= items; input++) {
        List<float[]> vectors = embeddings.of(domain, input);
        if (dropout != null) {
          vectors.removeIf(vector -> dropout.nextFloat() < DROPOUT);
        }
        parts.add(vectors);
        inputs[input] = rectifiedSum(vectors, dropout == null ? 1 - DROPOUT : 1);
      }
      float[] shared = Vectors.times(inputs[items], context);
      for (int item = 0; item < items; item++) {
        asFirst[item] = Vectors.times(inputs[item], first);
        asSecond[item] = Vectors.times(inputs[item], second);
        Vectors.add(asFirst[item], 1, shared);
      }
    }

    void score(PairScores scores) {
      for (int a = 0; a < items; a++) {
        for (int b = 0; b < items; b++) {
          if (a != b) {
            activate(asFirst[a], asSecond[b]);
            addOutputs(scores, scores.at(a, b));
          }
        }
      }
    }

    private void addOutputs(PairScores scores, int at) {
      float[] w0 = output[0];
      float[] w1 = output[1];
      float[] w2 = output[2];
      float[] w3 = output[3];
      float s0 = 0;
      float s1 = 0;
      float s2 = 0;
      float s3 = 0;
      for (int i = 0; i < HIDDEN; i++) {
        s0 += hidden[i] * w0[i];
        s1 += hidden[i] * w1[i];
        s2 += hidden[i] * w2[i];
        s3 += hidden[i] * w3[i];
      }
      scores.addPair(at, s0, s1, s2, s3);
    }

    void learn(PairScores gradient, float pace) {
      float[][] toFirst = new float[items][HIDDEN];
      float[][] toSecond = new float[items][HIDDEN];
      float[] toContext = new float[HIDDEN];
      BitSet touched = new BitSet();
      for (int a = 0; a < items; a++) {
        for (int b = 0; b < items; b++) {
          int at = gradient.at(a, b);
          if (!gradient.isNegligible(at)) {
            activate(asFirst[a], asSecond[b]);
            float[] error =
                learnOutput(Arrays.copyOfRange(gradient.values, at, at + PairScores.WAYS), pace);
            Vectors.add(toFirst[a], 1, error);
            Vectors.add(toSecond[b], 1, error);
            Vectors.add(toContext, 1, error);
            touched.set(a);
            touched.set(b);
          }
        }
      }
      for (int item = touched.nextSetBit(0); item >= 0; item = touched.nextSetBit(item + 1)) {
        float[] error = new float[Embeddings.WIDTH];
        learnProjection(first, inputs[item], toFirst[item], error, pace);
        learnProjection(second, inputs[item], toSecond[item], error, pace);
        learnEmbeddings(item, error, pace);
      }
      if (!touched.isEmpty()) {
        float[] error = new float[Embeddings.WIDTH];
        learnProjection(context, inputs[items], toContext, error, pace);
        learnEmbeddings(items, error, pace);
      }
    }

    private void activate(float[] a, float[] b) {
      for (int i = 0; i < hidden.length; i++) {
        hidden[i] = Vectors.rectify(a[i] + b[i]);
      }
    }

    /** Returns the gradient of the hidden layer's input. */
    private float[] learnOutput(float[] gradient, float pace) {
      float[] error = Vectors.times(gradient, output);
      for (int i = 0; i < HIDDEN; i++) {
        error[i] *= hidden[i] / (hidden[i] + Float.MIN_NORMAL); // 1 if active, else 0; no branch
      }
      for (int way = 0; way < PairScores.WAYS; way++) {
        Vectors.add(output[way], RATE * pace * gradient[way], hidden);
      }
      return error;
    }

    private void learnProjection(
        float[][] rows, float[] input, float[] above, float[] below, float pace) {
      for (int i = 0; i < rows.length; i++) {
        if (input[i] > 0) {
          below[i] += Vectors.dot(rows[i], above);
          Vectors.add(rows[i], RATE * pace * input[i], above);
        }
      }
    }

    private void learnEmbeddings(int input, float[] error, float pace) {
      for (float[] vector : parts.get(input)) {
        Vectors.add(vector, EMBEDDING_RATE * pace, error);
      }
    }
  }

  private static float[] rectifiedSum(List<float[]> vectors, float factor) {
    float[] sum = new float[Embeddings.WIDTH];
    for (float[] vector : vectors) {
      Vectors.add(sum, factor, vector);
    }
    for (int i = 0; i < sum.length; i++) {
      sum[i] = Vectors.rectify(sum[i]);
    }
    return sum;
  }
}
