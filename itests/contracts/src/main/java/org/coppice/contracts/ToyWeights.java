package org.coppice.contracts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.TreeMap;
import org.coppice.api.learn.Parameters;

/** Sparse weights in a map, for a learner under test. */
public final class ToyWeights implements Parameters {
  private final Map<Long, Double> values = new TreeMap<>();
  private final int pairs;
  private long step;

  /** No weights yet, for a corpus of so many pairs. */
  public ToyWeights(int pairs) {
    this.pairs = pairs;
  }

  ToyWeights copy() {
    ToyWeights copy = new ToyWeights(pairs);
    copy.values.putAll(values);
    copy.step = step;
    return copy;
  }

  /** The weights by id, in rising order. */
  public Map<Long, Double> values() {
    return values;
  }

  /** Ends a step, as the platform does after each forest. */
  public void countStep() {
    step++;
  }

  @Override
  public int pairs() {
    return pairs;
  }

  @Override
  public long step() {
    return step;
  }

  @Override
  public double get(long id) {
    return values.getOrDefault(id, 0.0);
  }

  @Override
  public void add(long id, double change) {
    assertThat(change).as("the change of a weight").isFinite();
    values.merge(id, change, Double::sum);
  }

  @Override
  public void shrink(double factor) {
    assertThat(factor).as("the factor to shrink by").isPositive().isLessThanOrEqualTo(1);
    values.replaceAll((id, value) -> value * factor);
  }
}
