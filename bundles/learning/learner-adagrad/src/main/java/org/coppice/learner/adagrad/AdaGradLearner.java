package org.coppice.learner.adagrad;

import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.learn.Learner;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** AdaGrad as a service. */
@Component(property = Services.NAME + "=adagrad")
@Designate(ocd = AdaGradLearner.Config.class)
public final class AdaGradLearner implements Learner {
  @ObjectClassDefinition(name = "AdaGrad with L1")
  public @interface Config {
    @AttributeDefinition(description = "The rate, before each feature's own scaling", min = "0")
    double rate() default 0.3;

    @AttributeDefinition(
        description = "The L1 penalty, for the corpus as a whole; more gives fewer features",
        min = "0")
    double l1() default 0;

    @AttributeDefinition(
        description = "Average the weights over all steps; false keeps the zeros that l1 makes")
    boolean average() default true;
  }

  @Override
  public Session start(Settings settings, Trials trials) {
    Config config = settings.as(Config.class);
    return new AdaGrad(config.rate(), config.l1(), config.average());
  }
}
