package org.coppice.forest.generate;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongPredicate;
import org.coppice.api.learn.Example;
import org.coppice.api.learn.FeatureVector;
import org.coppice.api.model.FeatureSink;
import org.coppice.api.model.FeatureSpace;

/**
 * Adds up the features of hyperedges. It first adds up the amount of each rule application, so that
 * features are computed once, and not at all for rule applications that cancel or are too
 * improbable to matter.
 */
final class VectorBuilder implements FeatureSink {
  /** Smaller amounts are dropped, and do not even take their chance at the example's grain. */
  private static final double NEGLIGIBLE = 1e-6;

  private final FeatureSpace.Evaluator evaluator;
  private final LongPredicate learned;
  private final double grain;
  private final List<RuleApplication> applications = new ArrayList<>();
  private final Long2IntOpenHashMap indices = new Long2IntOpenHashMap();
  private final LongArrayList ids = new LongArrayList();
  private final DoubleArrayList values = new DoubleArrayList();

  VectorBuilder(FeatureSpace.Evaluator evaluator, Example example) {
    this.evaluator = evaluator;
    this.learned = example.learned();
    this.grain = example.grain();
    indices.defaultReturnValue(-1);
  }

  void add(Hyperedge edge, double amount) {
    for (RuleApplication application : edge.added) {
      add(application, amount);
    }
    for (RuleApplication application : edge.removed) {
      add(application, -amount);
    }
    for (int model = 0; model < edge.targetChange.length; model++) {
      add(model, amount * edge.targetChange[model]);
    }
  }

  private void add(RuleApplication application, double amount) {
    if (application.amount == 0) {
      applications.add(application);
    }
    application.amount += amount;
  }

  @Override
  public void add(long id, double value) {
    if (learned.test(id)) {
      int index = indices.putIfAbsent(id, ids.size());
      if (index < 0) {
        ids.add(id);
        values.add(value);
      } else {
        values.elements()[index] += value;
      }
    }
  }

  /** The sum so far. The builder is then empty again. */
  FeatureVector build() {
    applications.removeIf(VectorBuilder::dropIfNegligible);
    indices.ensureCapacity(4 * applications.size());
    evaluator.extractSum(applications, VectorBuilder::takeAmount, grain, this);
    int size = 0;
    for (int i = 0; i < ids.size(); i++) {
      if (Math.abs(values.getDouble(i)) >= NEGLIGIBLE) {
        ids.set(size, ids.getLong(i));
        values.set(size++, values.getDouble(i));
      }
    }
    FeatureVector vector =
        new FeatureVector(
            Arrays.copyOf(ids.elements(), size), Arrays.copyOf(values.elements(), size));
    applications.clear();
    indices.clear();
    ids.clear();
    values.clear();
    return vector;
  }

  /** A rule application whose amount passed through 0 is listed twice, and must count once. */
  private static double takeAmount(RuleApplication application) {
    double amount = application.amount;
    application.amount = 0;
    return amount;
  }

  private static boolean dropIfNegligible(RuleApplication application) {
    if (Math.abs(application.amount) < NEGLIGIBLE) {
      application.amount = 0;
    }
    return application.amount == 0;
  }
}
