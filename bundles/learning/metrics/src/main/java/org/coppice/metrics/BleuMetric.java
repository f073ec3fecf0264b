package org.coppice.metrics;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.metric.Metric;
import org.coppice.api.metric.Scorer;
import org.coppice.core.bleu.Bleu;
import org.coppice.core.bleu.References;
import org.coppice.core.text.WordList;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** BLEU-4 (Papineni et al. 2002), with the exponential smoothing of Chen and Cherry (2014). */
@Component(property = Services.NAME + "=bleu")
@Designate(ocd = BleuMetric.Config.class)
public final class BleuMetric implements Metric {
  @ObjectClassDefinition
  public @interface Config {
    @AttributeDefinition(description = "How lines are split: 13a, intl, zh, char or none")
    String tokenize() default "13a";

    @AttributeDefinition(description = "Ignore case")
    boolean lowercase() default false;
  }

  @Override
  public Scorer scorer(Settings settings) {
    Config config = settings.as(Config.class);
    return new BleuScorer(Tokenization.named(config.tokenize()), config.lowercase());
  }

  private record BleuScorer(Tokenization tokenization, boolean lowercase) implements Scorer {
    @Override
    public double[] statistics(String hypothesis, List<String> references) {
      WordList words = new WordList();
      List<int[]> ids = references.stream().map(line -> ids(line, words)).toList();
      return Arrays.stream(new References(ids).statistics(ids(hypothesis, words)))
          .asDoubleStream()
          .toArray();
    }

    private int[] ids(String line, WordList words) {
      return words.addAll(tokenization.words(lowercase ? line.toLowerCase(Locale.ROOT) : line));
    }

    @Override
    public double score(double[] statistics) {
      return hasLongestNgrams(statistics) ? Bleu.score(statistics) : 0;
    }

    private static boolean hasLongestNgrams(double[] statistics) {
      return statistics[Bleu.LENGTH + Bleu.ORDER - 1] > 0;
    }

    @Override
    public String label() {
      return "BLEU";
    }

    @Override
    public String signature() {
      return "tok:" + tokenization.spelling + " case:" + (lowercase ? "lc" : "mixed");
    }

    @Override
    public String details(double[] statistics) {
      if (!hasLongestNgrams(statistics)) {
        return "zero, as no line has 4 words and so there are no 4-grams;"
            + " go by chrF, or use --tokenize char for text without spaces";
      }
      StringJoiner precisions = new StringJoiner("/");
      for (int n = 0; n < Bleu.ORDER; n++) {
        precisions.add(
            String.format(Locale.ROOT, "%.1f", 100 * statistics[n] / statistics[Bleu.LENGTH + n]));
      }
      return String.format(
          Locale.ROOT,
          "precisions %s, length ratio %.3f",
          precisions,
          Bleu.lengthRatio(statistics));
    }
  }
}
