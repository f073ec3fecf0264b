package org.coppice.tuner.mert;

import java.util.List;
import org.coppice.core.bleu.Bleu;

/**
 * The log of the BLEU of a pool's expected statistics (Rosti, Zhang, Matsoukas and Schwartz 2010),
 * where a candidate's probability is proportional to the exponential of its score. Unlike BLEU
 * itself it is smooth in the weights, so every good candidate has a say, and not just the winner.
 */
final class ExpectedBleu {
  /** The brevity penalty sets in over about this share of the references' length. */
  private static final double BEND = 0.005;

  /** A candidate that scores this far below the best is given no probability. */
  private static final double HOPELESS = -12;

  private final Pool pool;
  private final List<Candidates> sentences;
  private final float[][] probabilities;
  private float[] gains = {};

  ExpectedBleu(Pool pool) {
    this.pool = pool;
    this.sentences = pool.sentences();
    this.probabilities = sentences.stream().map(s -> new float[s.size()]).toArray(float[][]::new);
  }

  /** The mean entropy of a sentence's candidates, in nats. */
  double entropy(double[] weights) {
    double entropy = 0;
    for (int sentence = 0; sentence < sentences.size(); sentence++) {
      for (float p : distribute(sentence, weights)) {
        entropy -= p > 0 ? p * Math.log(p) : 0;
      }
    }
    return entropy / sentences.size();
  }

  /** The value at some weights. It adds its gradient for the tunable ones to an array. */
  double evaluate(double[] weights, double[] gradient) {
    double[] statistics = new double[Bleu.SIZE];
    for (int sentence = 0; sentence < sentences.size(); sentence++) {
      sentences.get(sentence).addStatistics(distribute(sentence, weights), statistics);
    }
    double[] slopes = new double[Bleu.SIZE];
    double value = logBleu(statistics, slopes);
    for (int sentence = 0; sentence < sentences.size(); sentence++) {
      Candidates candidates = sentences.get(sentence);
      float[] p = probabilities[sentence];
      gains = candidates.weighStatistics(slopes, gains);
      double mean = 0;
      for (int i = 0; i < p.length; i++) {
        mean += p[i] * gains[i];
      }
      for (int i = 0; i < p.length; i++) {
        if (p[i] > 0) {
          double pull = p[i] * (gains[i] - mean);
          for (int feature : pool.tunable()) {
            gradient[feature] +=
                pull * (candidates.value(i, feature) - candidates.value(0, feature));
          }
        }
      }
    }
    return value;
  }

  private float[] distribute(int sentence, double[] weights) {
    Candidates candidates = sentences.get(sentence);
    float[] p = candidates.scores(weights, probabilities[sentence]);
    float highest = p[candidates.best(p)];
    float sum = 0;
    for (int i = 0; i < p.length; i++) {
      p[i] = p[i] - highest < HOPELESS ? 0 : (float) Math.exp(p[i] - highest);
      sum += p[i];
    }
    for (int i = 0; i < p.length; i++) {
      p[i] /= sum;
    }
    return p;
  }

  /** Each count gets 1 more, so that a tiny dev set without 4-grams still has a gradient. */
  private double logBleu(double[] statistics, double[] slopes) {
    double value = 0;
    for (int n = 0; n < Bleu.ORDER; n++) {
      double matched = statistics[n] + 1;
      double total = statistics[Bleu.LENGTH + n] + 1;
      value += Math.log(matched / total) / Bleu.ORDER;
      slopes[n] = 1 / matched / Bleu.ORDER;
      slopes[Bleu.LENGTH + n] = -1 / total / Bleu.ORDER;
    }
    double length = statistics[Bleu.LENGTH] + 1;
    double ratio = (statistics[Bleu.REFERENCE_LENGTH] + 1) / length;
    double shortfall = (ratio - 1) / BEND;
    double steepness = pool.brevity() / (1 + Math.exp(-shortfall));
    slopes[Bleu.LENGTH] += steepness * ratio / length;
    slopes[Bleu.REFERENCE_LENGTH] = -steepness / length;
    double softPlus = Math.max(0, shortfall) + Math.log1p(Math.exp(-Math.abs(shortfall)));
    return value - pool.brevity() * BEND * softPlus;
  }
}
