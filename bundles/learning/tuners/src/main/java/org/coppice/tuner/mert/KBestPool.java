package org.coppice.tuner.mert;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.coppice.core.bleu.Bleu;

/**
 * What an optimiser sees of the dev set.
 *
 * @param tunable the features whose weights may move
 * @param brevity the power that BLEU's brevity penalty is raised to
 */
record KBestPool(List<Candidates> sentences, int[] tunable, double brevity) {
  /** BLEU with this pool's brevity penalty. */
  double objective(double[] statistics) {
    double shortfall =
        Math.min(0, 1 - statistics[Bleu.REFERENCE_LENGTH] / Math.max(1, statistics[Bleu.LENGTH]));
    return Bleu.score(statistics) * Math.exp((brevity - 1) * shortfall);
  }

  /** The BLEU statistics of each sentence's best candidate. */
  double[] statistics(double[] weights) {
    double[] sum = new double[Bleu.SIZE];
    float[] scores = {};
    for (Candidates candidates : sentences) {
      scores = candidates.scores(weights, scores);
      candidates.addStatistics(candidates.best(scores), 1, sum);
    }
    return sum;
  }

  double bleu(double[] weights) {
    return objective(statistics(weights));
  }

  /** The tunable features that differ between the candidates of some sentence. */
  KBestPool withoutConstantFeatures() {
    return new KBestPool(sentences, Arrays.stream(tunable).filter(this::varies).toArray(), brevity);
  }

  /**
   * Whether all that tells candidates apart is tunable, so that the weights' scale means nothing.
   */
  boolean isScaleFree(int features) {
    return fixedFeatures(features).length == 0;
  }

  /** The features that tell candidates apart, and are not tunable. */
  int[] fixedFeatures(int features) {
    return IntStream.range(0, features)
        .filter(feature -> Arrays.stream(tunable).noneMatch(t -> t == feature) && varies(feature))
        .toArray();
  }

  KBestPool alsoTuning(int[] more) {
    return new KBestPool(
        sentences,
        IntStream.concat(Arrays.stream(tunable), Arrays.stream(more)).toArray(),
        brevity);
  }

  private boolean varies(int feature) {
    for (Candidates candidates : sentences) {
      for (int i = 1; i < candidates.size(); i++) {
        if (candidates.value(i, feature) != candidates.value(0, feature)) {
          return true;
        }
      }
    }
    return false;
  }

  /** For each tunable feature, the root mean square of its differences from each list's best. */
  double[] spreads(double[] weights) {
    double[] squares = new double[weights.length];
    float[] scores = {};
    for (Candidates candidates : sentences) {
      scores = candidates.scores(weights, scores);
      int best = candidates.best(scores);
      for (int feature : tunable) {
        for (int i = 0; i < candidates.size(); i++) {
          double difference = candidates.value(i, feature) - candidates.value(best, feature);
          squares[feature] += difference * difference / candidates.size();
        }
      }
    }
    return Arrays.stream(squares).map(sum -> Math.sqrt(sum / sentences.size())).toArray();
  }

  /** The root mean square of the scores' differences from each list's best. */
  double scoreSpread(double[] weights) {
    double squares = 0;
    float[] scores = {};
    for (Candidates candidates : sentences) {
      scores = candidates.scores(weights, scores);
      int best = candidates.best(scores);
      for (int i = 0; i < candidates.size(); i++) {
        double difference = scores[i] - scores[best];
        squares += difference * difference / candidates.size();
      }
    }
    return Math.sqrt(squares / sentences.size());
  }

  /** The sum of the tunable weights' sizes. */
  double norm(double[] weights) {
    return Arrays.stream(tunable).mapToDouble(feature -> Math.abs(weights[feature])).sum();
  }

  /** Averages the differences from the first, so that a weight that all share is kept exactly. */
  static double[] mean(List<double[]> vectors) {
    double[] first = vectors.get(0);
    return IntStream.range(0, first.length)
        .mapToDouble(
            i ->
                first[i]
                    + vectors.stream().mapToDouble(v -> v[i] - first[i]).sum() / vectors.size())
        .toArray();
  }
}
