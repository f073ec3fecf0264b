package org.coppice.tuner.mert;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.floats.FloatArrays;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.Arrays;
import java.util.List;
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

  private final IntArrayList statistics = new IntArrayList();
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
    for (int feature = 0; feature < columns.length; feature++) {
      columns[feature] = FloatArrays.grow(columns[feature], size + 1);
      columns[feature][size] = (float) features[feature];
    }
    statistics.addElements(statistics.size(), references.statistics(words));
    size++;
    return true;
  }

  int size() {
    return size;
  }

  float value(int candidate, int feature) {
    return columns[feature][candidate];
  }

  int statistic(int candidate, int index) {
    return statistics.getInt(candidate * Bleu.SIZE + index);
  }

  void addStatistics(int candidate, double scale, double[] sum) {
    for (int i = 0; i < Bleu.SIZE; i++) {
      sum[i] += scale * statistic(candidate, i);
    }
  }

  /** Each candidate's score, in the buffer if that is long enough. */
  float[] scores(double[] weights, float[] buffer) {
    float[] scores = buffer.length < size ? new float[2 * size] : buffer;
    Arrays.fill(scores, 0, size, 0);
    for (int feature = 0; feature < columns.length; feature++) {
      float weight = (float) weights[feature];
      float[] column = columns[feature];
      for (int i = 0; weight != 0 && i < size; i++) {
        scores[i] += weight * column[i];
      }
    }
    return scores;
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
