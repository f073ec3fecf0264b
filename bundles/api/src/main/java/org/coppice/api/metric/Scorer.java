package org.coppice.api.metric;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/** Computes a score from statistics that add up over sentences. Immutable and thread-safe. */
@ConsumerType
public interface Scorer {
  /** The statistics of one translation, given at least one reference. The length never varies. */
  double[] statistics(String hypothesis, List<String> references);

  /** The score for a sum of statistics. */
  double score(double[] statistics);

  /** The metric's usual name, such as {@code BLEU}. */
  String label();

  /** The settings that a reader needs to compare scores, such as {@code tok:13a case:mixed}. */
  String signature();

  /** What else a sum of statistics shows, in a line, or nothing. */
  default String details(double[] statistics) {
    return "";
  }

  /** The sum of the statistics of one or more sentences. */
  static double[] sum(List<double[]> sentences) {
    double[] sum = new double[sentences.get(0).length];
    for (double[] sentence : sentences) {
      for (int i = 0; i < sum.length; i++) {
        sum[i] += sentence[i];
      }
    }
    return sum;
  }
}
