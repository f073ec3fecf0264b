package org.coppice.realiser.precedence;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.coppice.core.io.BinaryInput;
import org.coppice.core.io.BinaryOutput;

/** Logistic regression over hashed features. Once it is trained, it is safe for concurrent use. */
public final class Classifier {
  /** Features, and whether the answer for them is yes. */
  public record Example(long[] features, boolean answer) {}

  private static final int BITS = 18;
  private static final int EPOCHS = 4;
  private static final int MIN_STEPS = 2000;
  private static final float RATE = 0.2f;

  private final float[] weights;

  private Classifier(float[] weights) {
    this.weights = weights;
  }

  /** Learns by AdaGrad. */
  public static Classifier train(List<Example> examples, long seed) {
    Classifier classifier = new Classifier(new float[1 << BITS]);
    float[] squares = new float[1 << BITS];
    List<Example> turn = new ArrayList<>(examples);
    Random random = new Random(seed);
    int epochs = Math.max(EPOCHS, MIN_STEPS / (examples.size() + 1));
    for (int epoch = 0; epoch < epochs; epoch++) {
      Collections.shuffle(turn, random);
      for (Example example : turn) {
        double error =
            (example.answer ? 1 : 0)
                - 1 / (1 + StrictMath.exp(-classifier.logOdds(example.features)));
        for (int i = 0; i < example.features.length && Math.abs(error) > 1e-3; i++) {
          int slot = slot(example.features, i);
          squares[slot] += (float) (error * error);
          classifier.weights[slot] += (float) (RATE * error / Math.sqrt(0.1 + squares[slot]));
        }
      }
    }
    return classifier;
  }

  /** Reads what {@link #write} wrote. */
  public static Classifier read(BinaryInput in) {
    return new Classifier(in.readFloats());
  }

  public void write(BinaryOutput out) throws IOException {
    out.writeFloats(weights);
  }

  /** The log odds of a yes. A feature's meaning depends on its place in the array. */
  public float logOdds(long[] features) {
    float sum = 0;
    for (int i = 0; i < features.length; i++) {
      sum += weights[slot(features, i)];
    }
    return sum;
  }

  private static int slot(long[] features, int i) {
    return (int) (Hashes.of(features[i], i) >>> (Long.SIZE - BITS));
  }
}
