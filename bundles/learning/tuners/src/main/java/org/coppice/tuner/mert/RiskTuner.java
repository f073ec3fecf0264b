package org.coppice.tuner.mert;

import java.util.Arrays;
import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.Work;
import org.coppice.api.tune.Tuner;
import org.coppice.api.tune.TuningTask;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Minimum risk training (Smith and Eisner 2006) as a service. */
@Component(property = Services.NAME + "=min-risk")
@Designate(ocd = RiskTuner.Config.class)
public final class RiskTuner implements Tuner {
  private static final int COLD_ROUNDS = 5;
  private static final int WARM_ROUNDS = 3;
  private static final int MOST_ROUNDS = 8;

  /** The initial weights are a guess, and are held with just this share of the caution. */
  private static final double COLD_SHARE = 1.0 / 30;

  @ObjectClassDefinition(name = "Minimum risk")
  public @interface Config {
    @AttributeDefinition(
        description =
            "The most times that the dev set is decoded; 0 is 5 from the initial weights and else 3, or up to 8 while dev BLEU climbs",
        min = "0")
    int rounds() default 0;

    @AttributeDefinition(
        description = "The distinct translations of each sentence in a round",
        min = "2")
    int nbest() default 100;

    @AttributeDefinition(
        description =
            "The power of BLEU's brevity penalty; above 1, short output costs more than BLEU charges",
        min = "1")
    double brevity() default 1.5;

    @AttributeDefinition(
        description = "Tune only the features whose names start with one of these; empty for all")
    String[] only() default {};

    @AttributeDefinition(
        description = "Stop after this many rounds without a gain in dev BLEU",
        min = "1")
    int patience() default 2;

    @AttributeDefinition(
        description =
            "How firmly weights that were tuned before are held; a larger dev set pulls harder",
        min = "0")
    double caution() default 3;

    @AttributeDefinition(
        description = "Among about how many translations a sentence's probability is spread",
        min = "1.1")
    double perplexity() default 10;
  }

  @Override
  public double[] tune(TuningTask task, Settings settings, Work work) {
    Config config = settings.as(Config.class);
    boolean isCold = Arrays.equals(task.start(), task.features().initialWeights());
    int rounds = config.rounds() > 0 ? config.rounds() : isCold ? COLD_ROUNDS : WARM_ROUNDS;
    double caution = isCold ? COLD_SHARE * config.caution() : config.caution();
    int whileClimbing = config.rounds() > 0 ? rounds : MOST_ROUNDS;
    var schedule =
        new TuningRounds.Schedule(rounds, whileClimbing, config.nbest(), config.patience());
    return new TuningRounds(
            task, schedule, new TuningObjective(config.brevity(), config.only()), work)
        .run(new RiskDescent(prior(task), caution, config.perplexity()));
  }

  /**
   * The start, but for a sparse template that it silences: that is drawn to its learned strength.
   */
  private static double[] prior(TuningTask task) {
    double[] prior = task.start().clone();
    for (String template : task.features().sparseNames()) {
      int total = task.features().denseNames().indexOf(template);
      prior[total] = prior[total] == 0 ? 1 : prior[total];
    }
    return prior;
  }
}
