package org.coppice.learner.perceptron;

import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.learn.Forest;
import org.coppice.api.learn.Learner;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/**
 * The averaged perceptron (Collins 2002), with the best reference as the hidden right answer. It
 * steps only when the best derivation is no reference.
 */
@Component(property = Services.NAME + "=perceptron")
@Designate(ocd = PerceptronLearner.Config.class)
public final class PerceptronLearner implements Learner {
  @ObjectClassDefinition(name = "Averaged perceptron")
  public @interface Config {
    @AttributeDefinition(
        description = "The size of a step, which matters beside fixed dense weights",
        min = "0")
    double rate() default 0.05;
  }

  @Override
  public Session start(Settings settings, Trials trials) {
    double rate = settings.as(Config.class).rate();
    return (forest, weights) -> {
      Forest.Contrast contrast = forest.contrast(0);
      if (contrast.cost() > 0) {
        weights.add(contrast.difference(), rate);
      }
    };
  }
}
