package org.coppice.forest.train;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.doubles.DoubleList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.coppice.api.Progress;
import org.coppice.api.corpus.DevSet;
import org.coppice.api.decode.Hypothesis;
import org.coppice.api.decode.Query;
import org.coppice.api.decode.Search;
import org.coppice.api.model.FeatureSpace;
import org.coppice.api.model.Weights;
import org.coppice.api.tune.TuningTask;
import org.coppice.core.bleu.Bleu;
import org.coppice.core.concurrent.Workers;
import org.coppice.core.model.WeightVector;

/** Says how well weights translate the dev set. */
final class DevEvaluator {

  private final DevSet dev;
  private final Function<Weights, Search> searches;
  private final Workers workers;
  private final Progress progress;

  /** The best translation of each source under the dense weights that a tuner has tried. */
  private final Map<DoubleList, Map<IntList, int[]>> seen = new ConcurrentHashMap<>();

  DevEvaluator(DevSet dev, Function<Weights, Search> searches, Workers workers, Progress progress) {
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
    double[] statistics = statistics(weights);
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

  /**
   * Has a tuner weigh the dense features and the templates' totals anew. The totals start at 0: at
   * full strength they pull the length off, and the first round's lists would be of little use.
   */
  ForestTraining.Choice tune(
      FeatureSpace features, WeightVector weights, Function<TuningTask, double[]> tuner) {
    Function<double[], Search> noting =
        dense -> {
          Search search = searches.apply(weights.withDense(dense));
          Map<IntList, int[]> best =
              seen.computeIfAbsent(new DoubleArrayList(dense), unused -> new ConcurrentHashMap<>());
          return query -> {
            List<Hypothesis> list = search.decode(query);
            best.put(IntList.of(query.words()), list.get(0).words());
            return list;
          };
        };
    double[] dense =
        tuner.apply(new TuningTask(features, dev, withoutTemplates(features, weights), noting));
    return new ForestTraining.Choice(weights.withDense(dense), recalled(dense));
  }

  /** The BLEU of weights that have no sparse ones. */
  double denseBleu(FeatureSpace features, WeightVector dense) {
    double[] wanted = withoutTemplates(features, dense);
    return seen.keySet().stream()
        .filter(tried -> isSame(tried, wanted))
        .mapToDouble(tried -> recalled(tried.toDoubleArray()))
        .filter(bleu -> !Double.isNaN(bleu))
        .max()
        .orElseGet(() -> bleu("dense weights", dense));
  }

  /** Learning scales the dense weights and back again, which rounds them. */
  private static boolean isSame(DoubleList tried, double[] wanted) {
    return IntStream.range(0, wanted.length)
        .allMatch(i -> Math.abs(tried.getDouble(i) - wanted[i]) <= 1e-12 * Math.abs(wanted[i]));
  }

  /** The BLEU of what the tuner saw under some dense weights; NaN unless it saw every sentence. */
  private double recalled(double[] dense) {
    Map<IntList, int[]> best = seen.getOrDefault(DoubleList.of(dense), Map.of());
    List<int[]> translations =
        dev.sources().stream()
            .map(source -> best.get(IntList.of(source)))
            .filter(Objects::nonNull)
            .toList();
    return translations.size() == dev.size()
        ? Bleu.score(Bleu.statistics(dev, translations))
        : Double.NaN;
  }

  private static double[] withoutTemplates(FeatureSpace features, WeightVector weights) {
    double[] dense = weights.denseWeights();
    features.sparseNames().forEach(name -> dense[features.denseNames().indexOf(name)] = 0);
    return dense;
  }

  private double[] statistics(Weights weights) {
    Search search = searches.apply(weights);
    try (Progress.Task task = progress.start("translating the dev set", dev.size())) {
      List<int[]> translations =
          workers.map(
              dev.size(),
              i -> {
                int[] words = search.decode(Query.best(dev.sources().get(i))).get(0).words();
                task.advance(1);
                return words;
              });
      return Bleu.statistics(dev, translations);
    }
  }
}
