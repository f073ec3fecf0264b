package org.coppice.neural.train;

import org.coppice.neural.network.Rows;

/** Adam (Kingma and Ba 2015), for the embeddings. */
final class Adam {
  private static final float MEAN_DECAY = 0.9f;
  private static final float SQUARE_DECAY = 0.98f;
  private static final float EPSILON = 1e-6f;

  /** Keeps the averages of an unused row from the denormal numbers, which are slow. */
  private static final float FLOOR = 1e-15f;

  private Adam() {}

  /** Updates the averages, and replaces the gradient by the step for a rate of 1. */
  static void toStep(float[][] gradient, float[][] means, float[][] squares, int stepsDone) {
    float correction =
        (float)
            (Math.sqrt(1 - StrictMath.pow(SQUARE_DECAY, stepsDone + 1))
                / (1 - StrictMath.pow(MEAN_DECAY, stepsDone + 1)));
    for (int i = 0; i < gradient.length; i++) {
      Rows.scale(gradient[i], 1, gradient[i], FLOOR);
      Rows.combine(means[i], MEAN_DECAY, means[i], 1 - MEAN_DECAY, gradient[i]);
      averageSquares(squares[i], gradient[i]);
      divide(gradient[i], correction, means[i], squares[i]);
    }
  }

  private static void averageSquares(float[] squares, float[] gradient) {
    for (int i = 0; i < squares.length; i++) {
      squares[i] = SQUARE_DECAY * squares[i] + (1 - SQUARE_DECAY) * gradient[i] * gradient[i];
    }
  }

  private static void divide(float[] step, float correction, float[] means, float[] squares) {
    for (int i = 0; i < step.length; i++) {
      step[i] = correction * means[i] / ((float) Math.sqrt(squares[i]) + EPSILON);
    }
  }
}
