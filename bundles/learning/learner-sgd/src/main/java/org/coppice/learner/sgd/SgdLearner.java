package org.coppice.learner.sgd;

import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.learn.Learner;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Averaged stochastic gradient descent as a service. */
@Component(property = Services.NAME + "=sgd")
@Designate(ocd = SgdLearner.Config.class)
public final class SgdLearner implements Learner {
  private static final double FIRST_GUESS = 0.125;
  private static final int MAX_TRIALS = 12;

  @ObjectClassDefinition(name = "Averaged SGD")
  public @interface Config {
    @AttributeDefinition(
        description = "The rate of the first step; 0 calibrates it on a sample",
        min = "0")
    double rate() default 0;

    @AttributeDefinition(
        description = "The variance of the Gaussian prior, for the corpus as a whole",
        min = "0.000001")
    double variance() default 1;
  }

  @Override
  public Session start(Settings settings, Trials trials) {
    Config config = settings.as(Config.class);
    double rate = config.rate() > 0 ? config.rate() : calibrate(trials, config.variance());
    return new SgdSession(rate, config.variance());
  }

  /** Doubles the rate, or else halves it, for as long as the loss falls, as Bottou's SGD does. */
  private static double calibrate(Trials trials, double variance) {
    double best = FIRST_GUESS;
    double lowest = trials.lossAfter(new SgdSession(best, variance));
    double factor = 2;
    for (int trial = 0; trial < MAX_TRIALS; trial++) {
      double loss = trials.lossAfter(new SgdSession(best * factor, variance));
      if (loss < lowest || (factor < 1 && Double.isInfinite(lowest))) {
        best *= factor;
        lowest = loss;
      } else if (trial == 0) {
        factor = 0.5;
      } else {
        break;
      }
    }
    return best;
  }
}
