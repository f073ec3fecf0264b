package org.coppice.forest.train;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.coppice.api.Progress;
import org.coppice.api.corpus.DevSet;
import org.coppice.api.decode.Query;
import org.coppice.api.decode.Search;
import org.coppice.api.model.FeatureSpace;
import org.coppice.api.model.Weights;
import org.coppice.api.tune.TuningTask;
import org.coppice.core.bleu.Bleu;
import org.coppice.core.concurrent.Workers;
import org.coppice.core.model.WeightVector;

/** Says how well weights translate the dev set. */
final class DevJudge {
  private final DevSet dev;
  private final Function<Weights, Search> searches;
  private final Workers workers;
  private final Progress progress;

  DevJudge(DevSet dev, Function<Weights, Search> searches, Workers workers, Progress progress) {
    this.dev = dev;
    this.searches = searches;
    this.workers = workers;
    this.progress = progress;
  }

  boolean hasSentences() {
    return dev.size() > 0;
  }

  /** Translates the dev set, and reports and returns its BLEU. */
  double bleu(String label, Weights weights) {
    Search search = searches.apply(weights);
    List<int[]> translations;
    try (Progress.Task task = progress.start("translating the dev set", dev.size())) {
      translations =
          workers.map(
              dev.size(),
              i -> {
                int[] words = search.decode(Query.best(dev.sources().get(i))).get(0).words();
                task.advance(1);
                return words;
              });
    }
    double[] statistics = Bleu.statistics(dev, translations);
    double bleu = Bleu.score(statistics);
    progress.info(
        String.format(
            Locale.ROOT,
            "%s: dev BLEU %.2f, length ratio %.3f",
            label,
            bleu,
            Bleu.lengthRatio(statistics)));
    return bleu;
  }

  /** The task of weighing the dense features and the templates' totals anew. */
  TuningTask tuningTask(FeatureSpace features, WeightVector weights) {
    return new TuningTask(
        features, dev, weights.denseWeights(), dense -> searches.apply(weights.withDense(dense)));
  }
}
