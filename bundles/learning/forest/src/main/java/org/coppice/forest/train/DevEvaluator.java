package org.coppice.forest.train;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.doubles.DoubleList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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

  /** The dense weights that a tuner has started from, and their BLEU; NaN if that is unknown. */
  private double[] startWeights = {};

  private double startBleu = Double.NaN;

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
    double[] start = withoutTemplates(features, weights);
    Map<DoubleList, StoredLists> tried = new ConcurrentHashMap<>();
    Function<double[], Search> noting =
        dense -> {
          Search search = searches.apply(weights.withDense(dense));
          StoredLists lists =
              tried.computeIfAbsent(new DoubleArrayList(dense), unused -> new StoredLists());
          boolean isStart = Arrays.equals(dense, start);
          return query -> {
            List<Hypothesis> list = search.decode(query);
            lists.add(query.words(), isStart ? list : list.subList(0, 1));
            return list;
          };
        };
    WeightVector result =
        weights.withDense(tuner.apply(new TuningTask(features, dev, start, noting)));
    StoredLists ofStart = tried.getOrDefault(DoubleList.of(start), new StoredLists());
    startWeights = start;
    startBleu = ofStart.bleu(dev, WeightVector.of(start));
    tried.remove(DoubleList.of(start));
    reportGap(ofStart, tried);
    StoredLists ofResult = tried.getOrDefault(DoubleList.of(result.denseWeights()), ofStart);
    boolean wasTried = !ofResult.equals(ofStart) || Arrays.equals(result.denseWeights(), start);
    return new ForestTraining.Choice(result, wasTried ? ofResult.bleu(dev, result) : Double.NaN);
  }

  /**
   * Tells how the best weights that use the learned features do among the dense weights'
   * candidates, and in a search of their own. A gain in reranking that decoding loses means that
   * the search finds bad candidates which the forests never held.
   */
  private void reportGap(StoredLists ofStart, Map<DoubleList, StoredLists> others) {
    double decoded = Double.NEGATIVE_INFINITY;
    double reranked = Double.NaN;
    for (Map.Entry<DoubleList, StoredLists> other : others.entrySet()) {
      Weights weights = WeightVector.of(other.getKey().toDoubleArray());
      double bleu = other.getValue().bleu(dev, weights);
      if (bleu > decoded) {
        decoded = bleu;
        reranked = ofStart.bleu(dev, weights);
      }
    }
    if (!Double.isNaN(reranked)) {
      progress.measure("reranked dev BLEU", 1, reranked);
      progress.info(
          String.format(
              Locale.ROOT,
              "dev BLEU %.2f with the dense weights; with the learned ones, %.2f in reranking"
                  + " their lists and %.2f in decoding",
              startBleu,
              reranked,
              decoded));
    }
  }

  /** The BLEU of weights that have no sparse ones. */
  double denseBleu(FeatureSpace features, WeightVector dense) {
    return !Double.isNaN(startBleu) && isSame(startWeights, withoutTemplates(features, dense))
        ? startBleu
        : bleu("dense weights", dense);
  }

  /** Learning scales the dense weights and back again, which rounds them. */
  private static boolean isSame(double[] tried, double[] wanted) {
    return IntStream.range(0, wanted.length)
        .allMatch(i -> Math.abs(tried[i] - wanted[i]) <= 1e-12 * Math.abs(wanted[i]));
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
