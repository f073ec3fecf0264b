package org.coppice.metrics;

import java.util.List;
import java.util.Locale;
import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.metric.Metric;
import org.coppice.api.metric.Scorer;
import org.coppice.core.text.WordList;
import org.osgi.service.component.annotations.Component;

/**
 * Translation edit rate (Snover et al. 2006): the edits to the nearest reference, over the
 * references' mean length. Words are split at white space, and case is ignored.
 */
@Component(property = Services.NAME + "=ter")
public final class TerMetric implements Metric {
  @Override
  public Scorer scorer(Settings settings) {
    return new TerScorer();
  }

  private static final class TerScorer implements Scorer {
    @Override
    public double[] statistics(String hypothesis, List<String> references) {
      WordList words = new WordList();
      int[] output = ids(hypothesis, words);
      int edits = Integer.MAX_VALUE;
      double length = 0;
      for (String line : references) {
        int[] reference = ids(line, words);
        edits = Math.min(edits, ShiftSearch.edits(output, reference));
        length += reference.length;
      }
      return new double[] {edits, length / references.size()};
    }

    private static int[] ids(String line, WordList words) {
      return words.addAll(Tokenization.NONE.words(line.toLowerCase(Locale.ROOT)));
    }

    @Override
    public double score(double[] statistics) {
      return 100 * (statistics[1] > 0 ? statistics[0] / statistics[1] : Math.signum(statistics[0]));
    }

    @Override
    public String label() {
      return "TER";
    }

    @Override
    public String signature() {
      return "tok:none case:lc";
    }
  }
}
