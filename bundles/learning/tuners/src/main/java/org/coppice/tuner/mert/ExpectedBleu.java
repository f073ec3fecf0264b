package org.coppice.tuner.mert;

import java.util.Arrays;
import java.util.List;
import org.coppice.core.bleu.Bleu;
import org.coppice.core.concurrent.Workers;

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

  /** Sums are taken over runs of so many sentences, and so do not depend on the threads. */
  private static final int RUN = 32;

  /** Adds one sentence's share to some sums. */
  @FunctionalInterface
  private interface Term {
    void add(int sentence, double[] sums);
  }

  private final KBestPool pool;
  private final Workers workers;
  private final List<Candidates> sentences;
  private final float[][] probabilities;
  private final float[][] gains;

  ExpectedBleu(KBestPool pool, Workers workers) {
    this.pool = pool;
    this.workers = workers;
    this.sentences = pool.sentences();
    this.probabilities = sentences.stream().map(s -> new float[s.size()]).toArray(float[][]::new);
    this.gains = sentences.stream().map(s -> new float[s.size()]).toArray(float[][]::new);
  }

  /** The mean entropy of a sentence's candidates, in nats. */
  double entropy(double[] weights) {
    double[] entropy = new double[1];
    addUp(
        entropy,
        (sentence, sums) -> {
          for (float p : distribute(sentence, weights)) {
            sums[0] -= p > 0 ? p * Math.log(p) : 0;
          }
        });
    return entropy[0] / sentences.size();
  }

  /** The value at some weights. It adds its gradient for the tunable ones to an array. */
  double evaluate(double[] weights, double[] gradient) {
    double[] statistics = new double[Bleu.SIZE];
    addUp(
        statistics,
        (sentence, sums) ->
            sentences.get(sentence).addStatistics(distribute(sentence, weights), sums));
    double[] slopes = new double[Bleu.SIZE];
    double value = logBleu(statistics, slopes);
    addUp(gradient, (sentence, sums) -> addGradient(sentence, slopes, sums));
    return value;
  }

  private void addUp(double[] total, Term term) {
    double[][] runs = new double[(sentences.size() + RUN - 1) / RUN][];
    workers.forEach(
        runs.length,
        (worker, run) -> {
          double[] sums = new double[total.length];
          for (int i = run * RUN; i < Math.min(sentences.size(), (run + 1) * RUN); i++) {
            term.add(i, sums);
          }
          runs[run] = sums;
        });
    for (double[] sums : runs) {
      Arrays.setAll(total, i -> total[i] + sums[i]);
    }
  }

  private void addGradient(int sentence, double[] slopes, double[] gradient) {
    Candidates candidates = sentences.get(sentence);
    float[] p = probabilities[sentence];
    float[] gain = candidates.weighStatistics(slopes, gains[sentence]);
    double mean = 0;
    for (int i = 0; i < p.length; i++) {
      mean += p[i] * gain[i];
    }
    for (int i = 0; i < p.length; i++) {
      if (p[i] > 0) {
        double pull = p[i] * (gain[i] - mean);
        for (int feature : pool.tunable()) {
          gradient[feature] += pull * (candidates.value(i, feature) - candidates.value(0, feature));
        }
      }
    }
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
