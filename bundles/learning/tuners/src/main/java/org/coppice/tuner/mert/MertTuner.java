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

/** Minimum error rate training (Och 2003) as a service. */
@Component(property = Services.NAME + "=mert")
@Designate(ocd = MertTuner.Config.class)
public final class MertTuner implements Tuner {
  @ObjectClassDefinition(name = "MERT")
  public @interface Config {
    @AttributeDefinition(description = "The most times that the dev set is decoded", min = "1")
    int rounds() default 15;

    @AttributeDefinition(
        description = "The distinct translations of each sentence in a round",
        min = "2")
    int nbest() default 100;

    @AttributeDefinition(
        description =
            "The power of BLEU's brevity penalty; above 1, short output costs more than BLEU charges",
        min = "1")
    double brevity() default 1;

    @AttributeDefinition(
        description = "Tune only the features whose names start with one of these; empty for all")
    String[] only() default {};

    @AttributeDefinition(
        description = "Stop after this many rounds without a gain in dev BLEU",
        min = "1")
    int patience() default 3;

    @AttributeDefinition(
        description = "The starting points in a round; the better half are averaged",
        min = "1")
    int restarts() default 6;
  }

  @Override
  public double[] tune(TuningTask task, Settings settings, Work work) {
    Config config = settings.as(Config.class);
    var schedule = new TuningRounds.Schedule(config.rounds(), config.nbest(), config.patience());
    return new TuningRounds(
            task, schedule, new TuningObjective(config.brevity(), config.only()), work)
        .run(new CoordinateAscent(config.restarts()));
  }
}
