package org.coppice.align;

import java.util.Arrays;
import org.coppice.api.Progress;
import org.coppice.api.text.Vocabulary;
import org.coppice.core.concurrent.Workers;

/**
 * Variational EM for one direction of a {@link DiagonalModel}. Each round solves for the tension,
 * where the paper takes a few gradient steps.
 *
 * <p>A link's posterior is its translation probability, times its diagonal weight, times a factor
 * that depends only on the target token. A pass over the pairs finds those factors, and a pass over
 * the source words then sums their rows.
 */
final class DiagonalTraining {
  private static final double FIRST_TENSION = 4;
  private static final double CONCENTRATION = 0.01;

  private final Pairs pairs;
  private final Workers workers;
  private final Occurrences occurrences;
  private final float[][] linkFactors;
  private final float[][] noLinkFactors;
  private final double[] expectedLinks;
  private final double[] expectedDistances;
  private DiagonalModel model;

  DiagonalTraining(Pairs pairs, Workers workers) {
    this.pairs = pairs;
    this.workers = workers;
    this.occurrences = new Occurrences(pairs.source(), pairs.types());
    this.linkFactors = new float[pairs.size()][];
    this.noLinkFactors = new float[pairs.size()][];
    Arrays.setAll(linkFactors, pair -> new float[pairs.target()[pair].length]);
    Arrays.setAll(noLinkFactors, pair -> new float[pairs.target()[pair].length]);
    this.expectedLinks = new double[pairs.size()];
    this.expectedDistances = new double[pairs.size()];
    PairTable uniform = PairTable.build(0, workers, (source, row) -> {});
    this.model = new DiagonalModel(uniform, new DiagonalPrior(FIRST_TENSION));
  }

  DiagonalModel run(int rounds, Progress.Task task) {
    for (int round = 0; round < rounds; round++) {
      pairs.forEach(workers, task, (worker, pair) -> expect(pair));
      PairTable translations = PairTable.build(pairs.types(), workers, this::maximise);
      double distance = Arrays.stream(expectedDistances).sum() / Arrays.stream(expectedLinks).sum();
      model = new DiagonalModel(translations, DiagonalPrior.fit(pairs, distance));
    }
    return model;
  }

  private void expect(int pair) {
    int[] source = pairs.source()[pair];
    int[] target = pairs.target()[pair];
    double[] sourceCurve = model.prior().curve(source.length);
    double[] targetCurve = model.prior().curve(target.length);
    expectedLinks[pair] = 0;
    expectedDistances[pair] = 0;
    for (int j = 0; j < target.length; j++) {
      double mass = 0;
      double linked = 0;
      double distance = 0;
      for (int i = 0; i < source.length; i++) {
        double weight = DiagonalPrior.weight(sourceCurve[i], targetCurve[j]);
        double score = weight * model.translation(source[i], target[j]);
        mass += weight;
        linked += score;
        distance += score * DiagonalPrior.distance(i, source.length, j, target.length);
      }
      double scale = (1 - DiagonalModel.NO_LINK) / mass;
      double total =
          scale * linked + DiagonalModel.NO_LINK * model.translation(Vocabulary.NONE, target[j]);
      linkFactors[pair][j] = (float) (scale / total);
      noLinkFactors[pair][j] = (float) (DiagonalModel.NO_LINK / total);
      expectedLinks[pair] += linked * scale / total;
      expectedDistances[pair] += distance * scale / total;
    }
  }

  private void maximise(int source, PairTable.Row row) {
    if (source == Vocabulary.NONE) {
      for (int pair = 0; pair < pairs.size(); pair++) {
        for (int j = 0; j < noLinkFactors[pair].length; j++) {
          row.add(pairs.target()[pair][j], noLinkFactors[pair][j]);
        }
      }
    }
    occurrences.forEach(source, (pair, i) -> addLinks(pair, i, row));
    row.replace((target, sum) -> sum * model.translation(source, target) + CONCENTRATION);
    double total = digamma(row.sum());
    row.replace(
        (target, count) -> {
          double probability = Math.exp(digamma(count) - total);
          return probability > DiagonalModel.FLOOR ? probability : 0;
        });
  }

  private void addLinks(int pair, int i, PairTable.Row row) {
    int[] target = pairs.target()[pair];
    double point = model.prior().curve(pairs.source()[pair].length)[i];
    double[] targetCurve = model.prior().curve(target.length);
    for (int j = 0; j < target.length; j++) {
      row.add(target[j], DiagonalPrior.weight(point, targetCurve[j]) * linkFactors[pair][j]);
    }
  }

  /** By the recurrence, and then the asymptotic series (Abramowitz and Stegun, 6.3.18). */
  static double digamma(double argument) {
    double x = argument;
    double sum = 0;
    for (; x < 6; x++) {
      sum -= 1 / x;
    }
    double square = 1 / (x * x);
    return sum + Math.log(x) - 0.5 / x - square * (1.0 / 12 - square * (1.0 / 120 - square / 252));
  }
}
