package org.coppice.grammar.ghkm;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import org.coppice.api.grammar.Rule;

/**
 * EM's parameters. Rules are known by their fingerprints, so each takes some 50 bytes whatever its
 * size. One thread changes them, and no other reads meanwhile.
 */
final class RuleProbabilities {
  private final Long2IntOpenHashMap numbers = new Long2IntOpenHashMap();
  private final Long2IntOpenHashMap conditionNumbers = new Long2IntOpenHashMap();
  private final IntArrayList conditions = new IntArrayList();

  /** All 0 until the first estimate, which makes every derivation of a pair equally likely. */
  private double[] logs = {};

  /** The number of a rule, which is the next free one if it is new. */
  int number(long fingerprint, long condition) {
    int number = numbers.getOrDefault(fingerprint, size());
    if (number == size()) {
      numbers.put(fingerprint, number);
      conditionNumbers.putIfAbsent(condition, conditionNumbers.size());
      conditions.add(conditionNumbers.get(condition));
      logs = DoubleArrays.grow(logs, size());
    }
    return number;
  }

  int size() {
    return conditions.size();
  }

  double log(int number) {
    return logs[number];
  }

  /** The probability of a rule that some forest has. */
  double of(Rule rule) {
    return Math.exp(logs[numbers.get(rule.fingerprint())]);
  }

  /** The M step. A count that has underflowed stays just above 0, so that every log is finite. */
  void estimate(double[] counts) {
    double[] totals = new double[conditionNumbers.size()];
    for (int rule = 0; rule < size(); rule++) {
      totals[conditions.getInt(rule)] += counts[rule] + Double.MIN_NORMAL;
    }
    for (int rule = 0; rule < size(); rule++) {
      logs[rule] = Math.log((counts[rule] + Double.MIN_NORMAL) / totals[conditions.getInt(rule)]);
    }
  }
}
