package org.coppice.learner.sgd;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.coppice.api.learn.Forest;
import org.coppice.api.learn.Learner;
import org.coppice.api.learn.Parameters;

/**
 * The steps of Xiao et al. (2011), Algorithm 2. With N pairs and a variance of 1, step i has the
 * rate N / (i + i0), where i0 follows from the first rate. Each step bears 1 / N of the prior.
 */
final class SgdSession implements Learner.Session {
  private double firstRate;
  private final double variance;

  SgdSession(double firstRate, double variance) {
    this.firstRate = firstRate;
    this.variance = variance;
  }

  @Override
  public void prepare(Forest forest) {
    forest.gradient();
  }

  @Override
  public void learn(Forest forest, Parameters weights) {
    double spread = weights.pairs() * variance;
    // Below 2, the prior alone would take the weights to zero or past it.
    double offset = Math.max(2, spread / firstRate);
    double time = weights.step() + offset;
    weights.shrink(1 - 1 / time);
    weights.add(forest.gradient(), spread / time);
  }

  @Override
  public void save(DataOutput out) throws IOException {
    out.writeDouble(firstRate);
  }

  @Override
  public void restore(DataInput in) throws IOException {
    firstRate = in.readDouble();
  }
}
