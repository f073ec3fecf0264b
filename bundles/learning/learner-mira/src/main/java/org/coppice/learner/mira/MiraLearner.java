package org.coppice.learner.mira;

import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.learn.Forest;
import org.coppice.api.learn.Learner;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/**
 * One-best MIRA, averaged: the passive-aggressive update PA-I of Crammer et al. (2006). It makes
 * the smallest change after which the best reference leads its strongest rival by that rival's
 * cost.
 */
@Component(property = Services.NAME + "=mira")
@Designate(ocd = MiraLearner.Config.class)
public final class MiraLearner implements Learner {
  @ObjectClassDefinition(name = "MIRA")
  public @interface Config {
    @AttributeDefinition(description = "The largest step, known as C", min = "0")
    double maxStep() default 0.03;

    @AttributeDefinition(
        description = "The lead that a reference needs for each wrong word of a rival",
        min = "0")
    double margin() default 1;
  }

  @Override
  public Session start(Settings settings, Trials trials) {
    Config config = settings.as(Config.class);
    double maxStep = config.maxStep();
    double margin = config.margin();
    return (forest, weights) -> {
      Forest.Contrast contrast = forest.contrast(margin);
      double shortfall = margin * contrast.cost() - contrast.lead();
      double norm = contrast.difference().squaredNorm();
      if (shortfall > 0 && norm > 0) {
        weights.add(contrast.difference(), Math.min(maxStep, shortfall / norm));
      }
    };
  }
}
