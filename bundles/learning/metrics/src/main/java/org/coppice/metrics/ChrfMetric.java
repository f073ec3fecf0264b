package org.coppice.metrics;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.List;
import java.util.Locale;
import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.metric.Metric;
import org.coppice.api.metric.Scorer;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/**
 * chrF2 (Popović 2015): the F-score of character n-grams up to 6, ignoring white space. Each
 * sentence is scored against the reference that suits it best.
 */
@Component(property = Services.NAME + "=chrf")
@Designate(ocd = ChrfMetric.Config.class)
public final class ChrfMetric implements Metric {
  private static final int ORDER = 6;
  private static final double BETA_SQUARED = 4;

  @ObjectClassDefinition
  public @interface Config {
    @AttributeDefinition(description = "Ignore case")
    boolean lowercase() default false;
  }

  @Override
  public Scorer scorer(Settings settings) {
    return new ChrfScorer(settings.as(Config.class).lowercase());
  }

  /** For each order: the hypothesis's n-grams, the reference's, and the matches. */
  private record ChrfScorer(boolean lowercase) implements Scorer {
    @Override
    public double[] statistics(String hypothesis, List<String> references) {
      int[] characters = characters(hypothesis);
      double[] best = match(characters, characters(references.get(0)));
      for (String reference : references.subList(1, references.size())) {
        double[] statistics = match(characters, characters(reference));
        if (score(statistics) > score(best)) {
          best = statistics;
        }
      }
      return best;
    }

    private int[] characters(String line) {
      return Tokenization.spaced(lowercase ? line.toLowerCase(Locale.ROOT) : line)
          .codePoints()
          .filter(c -> c != ' ')
          .toArray();
    }

    private static double[] match(int[] hypothesis, int[] reference) {
      double[] statistics = new double[3 * ORDER];
      for (int n = 1; n <= Math.min(ORDER, reference.length); n++) {
        Object2IntOpenHashMap<String> unmatched = new Object2IntOpenHashMap<>();
        for (int i = 0; i + n <= reference.length; i++) {
          unmatched.addTo(new String(reference, i, n), 1);
          statistics[3 * n - 2]++;
        }
        for (int i = 0; i + n <= hypothesis.length; i++) {
          statistics[3 * n - 3]++;
          if (unmatched.addTo(new String(hypothesis, i, n), -1) > 0) {
            statistics[3 * n - 1]++;
          }
        }
      }
      return statistics;
    }

    @Override
    public double score(double[] statistics) {
      double precision = 0;
      double recall = 0;
      int orders = 0;
      for (int i = 0; i < statistics.length; i += 3) {
        if (statistics[i] > 0 && statistics[i + 1] > 0) {
          precision += statistics[i + 2] / statistics[i];
          recall += statistics[i + 2] / statistics[i + 1];
          orders++;
        }
      }
      if (precision == 0) {
        return 0;
      }
      precision /= orders;
      recall /= orders;
      return 100 * ((1 + BETA_SQUARED) * precision * recall / (BETA_SQUARED * precision + recall));
    }

    @Override
    public String label() {
      return "chrF";
    }

    @Override
    public String signature() {
      return "tok:char case:" + (lowercase ? "lc" : "mixed");
    }
  }
}
