package org.coppice.tuner.mert;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.floats.FloatArrays;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.coppice.core.bleu.Bleu;
import org.coppice.core.bleu.References;

/**
 * The translations of one dev sentence from all rounds so far, with features and BLEU statistics.
 */
final class Candidates {
  private final References references;
  private final LongOpenHashSet seen = new LongOpenHashSet();

  /** By feature and then candidate, so that a line search reads memory in order. */
  private final float[][] columns;

  private final float[][] statistics = new float[Bleu.SIZE][0];
  private int size;

  Candidates(List<int[]> references, int features) {
    this.references = new References(references);
    this.columns = new float[features][0];
  }

  /** Adds a translation, unless the same words came with the same features before. */
  boolean add(int[] words, double[] features) {
    long hash = Arrays.hashCode(words);
    for (double value : features) {
      hash = HashCommon.mix(hash + Math.round(value * 1e4));
    }
    if (!seen.add(hash)) {
      return false;
    }
    int[] counts = references.statistics(words);
    append(columns, i -> features[i]);
    append(statistics, i -> counts[i]);
    size++;
    return true;
  }

  private void append(float[][] table, IntToDoubleFunction values) {
    for (int i = 0; i < table.length; i++) {
      table[i] = FloatArrays.grow(table[i], size + 1);
      table[i][size] = (float) values.applyAsDouble(i);
    }
  }

  int size() {
    return size;
  }

  float value(int candidate, int feature) {
    return columns[feature][candidate];
  }

  int statistic(int candidate, int index) {
    return (int) statistics[index][candidate];
  }

  void addStatistics(int candidate, double scale, double[] sum) {
    for (int i = 0; i < Bleu.SIZE; i++) {
      sum[i] += scale * statistic(candidate, i);
    }
  }

  /** Adds the statistics of all candidates, each times its probability. */
  void addStatistics(float[] probabilities, double[] sum) {
    for (int candidate = 0; candidate < size; candidate++) {
      if (probabilities[candidate] > 0) {
        addStatistics(candidate, probabilities[candidate], sum);
      }
    }
  }

  /** Each candidate's score, in the buffer if that is long enough. */
  float[] scores(double[] weights, float[] buffer) {
    return weigh(columns, weights, buffer);
  }

  /** A weighted sum of each candidate's BLEU statistics, in the buffer if that is long enough. */
  float[] weighStatistics(double[] weights, float[] buffer) {
    return weigh(statistics, weights, buffer);
  }

  private float[] weigh(float[][] table, double[] weights, float[] buffer) {
    float[] sums = buffer.length < size ? new float[2 * size] : buffer;
    Arrays.fill(sums, 0, size, 0);
    for (int k = 0; k < table.length; k++) {
      float weight = (float) weights[k];
      float[] column = table[k];
      int count = weight == 0 ? 0 : size;
      for (int i = 0; i < count; i++) {
        sums[i] += weight * column[i];
      }
    }
    return sums;
  }

  /** The first candidate with the highest of these scores. */
  int best(float[] scores) {
    int best = 0;
    for (int i = 1; i < size; i++) {
      if (scores[i] > scores[best]) {
        best = i;
      }
    }
    return best;
  }
}
