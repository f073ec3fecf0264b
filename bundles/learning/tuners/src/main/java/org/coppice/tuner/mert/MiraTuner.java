package org.coppice.tuner.mert;

import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.Work;
import org.coppice.api.tune.Tuner;
import org.coppice.api.tune.TuningTask;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Batch MIRA (Cherry and Foster 2012) as a service. */
@Component(property = Services.NAME + "=batch-mira")
@Designate(ocd = MiraTuner.Config.class)
public final class MiraTuner implements Tuner {
  @ObjectClassDefinition(name = "Batch MIRA")
  public @interface Config {
    @AttributeDefinition(description = "The most times that the dev set is decoded", min = "1")
    int rounds() default 6;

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
    int patience() default 3;

    @AttributeDefinition(
        description = "The runs in a round, each in its own order, which are averaged",
        min = "1")
    int restarts() default 4;

    @AttributeDefinition(description = "The passes of a run over the pooled lists", min = "1")
    int passes() default 20;

    @AttributeDefinition(description = "The cap on one update", min = "0")
    double maxStep() default 0.01;
  }

  @Override
  public double[] tune(TuningTask task, Settings settings, Work work) {
    Config config = settings.as(Config.class);
    var schedule = new TuningRounds.Schedule(config.rounds(), config.nbest(), config.patience());
    return new TuningRounds(
            task, schedule, new TuningObjective(config.brevity(), config.only()), work)
        .run(new HopeAndFear(config.restarts(), config.passes(), config.maxStep()));
  }
}
