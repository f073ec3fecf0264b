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
final class DevJudge {
  private static final String WORD_COUNT = "words";
  private static final int LENGTH_SENTENCES = 250;
  private static final int LENGTH_TRIALS = 4;
  private static final double LENGTH_TOLERANCE = 0.015;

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
    double[] statistics = statistics(dev, weights);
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
   * Has a tuner weigh the dense features and the templates' totals anew. It notes the best
   * translations that the tuner sees, so that the result need not be translated once more.
   */
  Epochs.Choice tune(
      FeatureSpace features, WeightVector weights, Function<TuningTask, double[]> tuner) {
    Map<DoubleList, Map<IntList, int[]>> seen = new ConcurrentHashMap<>();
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
        tuner.apply(new TuningTask(features, dev, withFittedLength(features, weights), noting));
    Map<IntList, int[]> best = seen.getOrDefault(DoubleList.of(dense), Map.of());
    List<int[]> translations =
        dev.sources().stream()
            .map(source -> best.get(IntList.of(source)))
            .filter(Objects::nonNull)
            .toList();
    double bleu =
        translations.size() == dev.size()
            ? Bleu.score(Bleu.statistics(dev, translations))
            : Double.NaN;
    return new Epochs.Choice(weights.withDense(dense), bleu);
  }

  /**
   * The dense weights, with that of the word count moved until the output is about long enough.
   * Learning shortens the output, and a tuner whose lists are all too short overshoots wildly.
   */
  private double[] withFittedLength(FeatureSpace features, WeightVector weights) {
    double[] dense = weights.denseWeights();
    int words = features.denseNames().indexOf(WORD_COUNT);
    int size = Math.min(dev.size(), LENGTH_SENTENCES);
    DevSet sample = new DevSet(dev.sources().subList(0, size), dev.references().subList(0, size));
    // A word's price is mostly the language model's, whose weight comes first.
    double step = Math.abs(dense[0]) / 2;
    for (int trial = 0; words >= 0 && trial < LENGTH_TRIALS; trial++) {
      double lacking = 1 - Bleu.lengthRatio(statistics(sample, weights.withDense(dense)));
      if (Math.abs(lacking) < LENGTH_TOLERANCE) {
        break;
      }
      step *= lacking * step < 0 ? -0.5 : 1;
      dense[words] += step;
    }
    return dense;
  }

  private double[] statistics(DevSet sentences, Weights weights) {
    Search search = searches.apply(weights);
    try (Progress.Task task = progress.start("translating the dev set", sentences.size())) {
      List<int[]> translations =
          workers.map(
              sentences.size(),
              i -> {
                int[] words = search.decode(Query.best(sentences.sources().get(i))).get(0).words();
                task.advance(1);
                return words;
              });
      return Bleu.statistics(sentences, translations);
    }
  }
}
