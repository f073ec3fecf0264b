package org.coppice.core.front;

import java.util.ArrayList;
import java.util.List;
import org.coppice.api.Lease;
import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.metric.Metric;
import org.coppice.api.metric.Scorer;
import org.coppice.api.metric.Significance;
import org.coppice.api.pipeline.StageRecord;
import org.coppice.core.artefact.WeightSets;
import org.coppice.core.inspect.LearnStep;

/**
 * The scores of some variants of a model on one test set, each tested against the first.
 *
 * @param signature how BLEU was computed
 */
public record Comparison(List<Row> rows, String signature) {
  /** A variant's translations, with the seconds that it took to train, or 0, and to translate. */
  public record Outcome(String variant, List<String> lines, double training, double translating) {}

  /**
   * A variant's scores.
   *
   * @param change its BLEU less the first row's
   * @param p the paired bootstrap's, against the first row
   * @param low the lower end of the change's 95% interval
   * @param high its upper end
   */
  public record Row(
      String variant,
      double bleu,
      double change,
      double p,
      double low,
      double high,
      double chrf,
      double training,
      double translating) {}

  /** Scores at least one outcome. BLEU takes the words of a tokenised model as they are. */
  public static Comparison of(
      List<Outcome> outcomes, TestSet test, boolean tokenized, Services services, long seed) {
    try (Lease<Metric> bleuMetric = services.lease(Metric.class, "bleu");
        Lease<Metric> chrfMetric = services.lease(Metric.class, "chrf");
        Lease<Significance> bootstrap = services.lease(Significance.class, "bootstrap")) {
      Scorer bleu =
          bleuMetric
              .get()
              .scorer(tokenized ? Settings.NONE.with("tokenize", "none") : Settings.NONE);
      Scorer chrf = chrfMetric.get().scorer(Settings.NONE);
      List<double[]> baseline = test.statistics(bleu, outcomes.get(0).lines());
      List<Row> rows = new ArrayList<>();
      for (Outcome outcome : outcomes) {
        Significance.Result result =
            bootstrap
                .get()
                .compare(
                    bleu, test.statistics(bleu, outcome.lines()), baseline, Settings.NONE, seed);
        rows.add(
            new Row(
                outcome.variant(),
                result.system(),
                result.system() - result.baseline(),
                result.p(),
                result.low(),
                result.high(),
                chrf.score(Scorer.sum(test.statistics(chrf, outcome.lines()))),
                outcome.training(),
                outcome.translating()));
      }
      return new Comparison(rows, bleu.signature());
    }
  }

  /** The seconds of the latest run of learn that saved a weight set, or 0 if none did. */
  public static double learningSeconds(List<StageRecord> history, String weights) {
    return history.stream()
        .filter(stage -> stage.id().equals(LearnStep.STAGE))
        .filter(
            stage ->
                stage
                    .settings()
                    .values()
                    .getOrDefault("save-as", WeightSets.DEFAULT)
                    .equals(weights))
        .mapToDouble(stage -> stage.cost().seconds())
        .reduce(0, (earlier, later) -> later);
  }
}
