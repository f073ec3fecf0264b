package org.coppice.metrics;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.metric.Scorer;
import org.coppice.api.metric.Significance;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/**
 * Paired bootstrap resampling (Koehn 2004). Koehn counts wins; here the resampled differences are
 * centred on the observed one, which gives a two-sided p that is 1 for identical outputs.
 */
@Component(property = Services.NAME + "=bootstrap")
@Designate(ocd = PairedBootstrap.Config.class)
public final class PairedBootstrap implements Significance {
  private static final double TAIL = 0.025;

  @ObjectClassDefinition
  public @interface Config {
    @AttributeDefinition(description = "How many test sets are drawn", min = "1", max = "1000000")
    int samples() default 1000;
  }

  @Override
  public Result compare(
      Scorer scorer, List<double[]> system, List<double[]> baseline, Settings settings, long seed) {
    double ours = scorer.score(Scorer.sum(system));
    double theirs = scorer.score(Scorer.sum(baseline));
    double observed = ours - theirs;
    Random random = new Random(seed);
    double[] differences = new double[settings.as(Config.class).samples()];
    int asLarge = 0;
    for (int i = 0; i < differences.length; i++) {
      int[] drawn = new int[system.size()];
      Arrays.setAll(drawn, k -> random.nextInt(drawn.length));
      differences[i] = score(scorer, system, drawn) - score(scorer, baseline, drawn);
      if (Math.abs(differences[i] - observed) >= Math.abs(observed) - 1e-9) {
        asLarge++;
      }
    }
    Arrays.sort(differences);
    int tail = (int) (TAIL * differences.length);
    return new Result(
        ours,
        theirs,
        (asLarge + 1.0) / (differences.length + 1),
        differences[tail],
        differences[differences.length - 1 - tail]);
  }

  private static double score(Scorer scorer, List<double[]> sentences, int[] drawn) {
    return scorer.score(Scorer.sum(Arrays.stream(drawn).mapToObj(sentences::get).toList()));
  }
}
