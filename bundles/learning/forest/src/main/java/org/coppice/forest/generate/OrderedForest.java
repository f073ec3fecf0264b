package org.coppice.forest.generate;

import it.unimi.dsi.fastutil.longs.Long2DoubleLinkedOpenHashMap;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.coppice.api.learn.Example;
import org.coppice.api.learn.FeatureVector;
import org.coppice.api.learn.Forest;
import org.coppice.core.features.OrderEvaluator;
import org.coppice.core.features.Sampling;
import org.jspecify.annotations.Nullable;

/**
 * A forest of rules beside its pair's {@link OrderRivals}. The two are independent choices, so
 * their losses and gradients add up. The order's loss is always minus a log likelihood, since the
 * decoder reads its features as log odds. Only derivations of rules are counted and listed.
 */
public final class OrderedForest implements Forest {
  /** One pair in the wrong order, in wrong words. */
  private static final double COST = 0.25;

  /** A feature's gradient comes from many pairs, and can take a coarser grain than a rule's. */
  private static final double COARSER = 4;

  private final Forest rules;
  private final OrderRivals order;
  private final double grain;
  private @Nullable FeatureVector gradient;

  private OrderedForest(Forest rules, OrderRivals order, double grain) {
    this.rules = rules;
    this.order = order;
    this.grain = grain;
  }

  /** An example's forest, with rivals in word order if any features can tell them apart. */
  public static Forest of(Forest rules, Example example) {
    return example.model().features().evaluator() instanceof OrderEvaluator evaluator
            && evaluator.weighsOrder(example.weights())
        ? new OrderedForest(rules, new OrderRivals(example, evaluator), COARSER * example.grain())
        : rules;
  }

  @Override
  public Forest underRisk() {
    return new OrderedForest(rules.underRisk(), order, grain);
  }

  @Override
  public double size() {
    return rules.size();
  }

  @Override
  public double references() {
    return rules.references();
  }

  @Override
  public List<Candidate> best(int limit) {
    return rules.best(limit);
  }

  @Override
  public double loss() {
    return rules.loss() + orderLoss();
  }

  @Override
  public double logLikelihood() {
    return rules.logLikelihood() - orderLoss();
  }

  private double orderLoss() {
    return order.sum(lead -> Math.max(0, -lead) + Math.log1p(Math.exp(-Math.abs(lead))));
  }

  @Override
  public FeatureVector gradient() {
    if (gradient == null) {
      gradient = plus(rules.gradient(), lead -> Sampling.rounded(1 / (1 + Math.exp(lead)), grain));
    }
    return gradient;
  }

  @Override
  public Contrast contrast(double margin) {
    Contrast ofRules = rules.contrast(margin);
    DoubleUnaryOperator wins = lead -> lead < margin * COST ? 1 : 0;
    return new Contrast(
        plus(ofRules.difference(), wins),
        ofRules.lead() + order.sum(lead -> lead * wins.applyAsDouble(lead)),
        ofRules.cost() + COST * order.sum(wins));
  }

  private FeatureVector plus(FeatureVector ofRules, DoubleUnaryOperator amountOfLead) {
    Long2DoubleLinkedOpenHashMap sums = new Long2DoubleLinkedOpenHashMap(2048);
    order.extract(amountOfLead, sums::addTo);
    long[] ids = Arrays.copyOf(ofRules.ids(), ofRules.size() + sums.size());
    double[] values = new double[ids.length];
    int size = 0;
    // A generator that decodes has order features in its own vectors too.
    for (; size < ofRules.size(); size++) {
      values[size] = ofRules.value(size) + sums.remove(ids[size]);
    }
    for (var sum : sums.long2DoubleEntrySet()) {
      ids[size] = sum.getLongKey();
      values[size++] = sum.getDoubleValue();
    }
    return new FeatureVector(Arrays.copyOf(ids, size), Arrays.copyOf(values, size));
  }
}
