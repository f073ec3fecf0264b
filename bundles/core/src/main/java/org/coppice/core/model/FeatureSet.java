package org.coppice.core.model;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.coppice.api.UsageException;
import org.coppice.api.model.Accumulator;
import org.coppice.api.model.FeatureSpace;
import org.coppice.api.model.Features;
import org.coppice.api.model.Weights;
import org.coppice.core.features.OrderFeatures;

/** Numbers the features of a model's target models and feature functions. */
public final class FeatureSet implements FeatureSpace {
  static final long KEY_MASK = (1L << Accumulator.KEY_BITS) - 1;
  private static final int MAX_SPARSE = (1 << (Long.SIZE - Accumulator.KEY_BITS)) - 1;
  private static final double FIRST_TARGET_MODEL_WEIGHT = 0.5;
  private static final double FURTHER_TARGET_MODEL_WEIGHT = 0.1;

  /** A function's features under its service name. */
  public record Named(String name, Features features) {}

  /**
   * A function's place in the space.
   *
   * @param offset the index of its first dense feature
   * @param total the index of its sparse total, or -1 if it has no sparse features
   * @param prefix the high bits of its sparse ids
   */
  record Member(Features features, int offset, int total, long prefix) {
    /** The index after its last dense feature, or after its total. */
    int end() {
      return total >= 0 ? total + 1 : offset + features.denseNames().size();
    }

    /** Whether any of its features has a say under some weights. */
    boolean isWeighed(Weights weights) {
      for (int index = offset, end = end(); index < end; index++) {
        if (weights.dense(index) != 0 && (index != total || weights.hasSparse())) {
          return true;
        }
      }
      return false;
    }
  }

  private final List<String> denseNames = new ArrayList<>();
  private final DoubleArrayList initialWeights = new DoubleArrayList();
  private final BitSet tunable = new BitSet();
  private final List<Member> members = new ArrayList<>();
  private final List<Named> sparse = new ArrayList<>();
  private final List<String> targetModels;
  private final List<Named> functions;

  /** The space of these target models, by their feature names, and these functions. */
  public FeatureSet(List<String> targetModels, List<Named> functions) {
    this.targetModels = List.copyOf(targetModels);
    this.functions = List.copyOf(functions);
    for (String name : targetModels) {
      addDense(
          name,
          denseNames.isEmpty() ? FIRST_TARGET_MODEL_WEIGHT : FURTHER_TARGET_MODEL_WEIGHT,
          true);
    }
    for (Named function : functions) {
      Features features = function.features();
      int offset = denseNames.size();
      List<String> names = features.denseNames();
      for (int i = 0; i < names.size(); i++) {
        addDense(names.get(i), features.initialWeight(i), features.isTunable(i));
      }
      int total = -1;
      if (features.isSparse()) {
        total = denseNames.size();
        addDense(function.name(), 1, true);
        sparse.add(function);
      }
      members.add(
          new Member(features, offset, total, (long) sparse.size() << Accumulator.KEY_BITS));
    }
    if (sparse.size() > MAX_SPARSE) {
      throw new UsageException(
          "a model can have at most " + MAX_SPARSE + " sparse feature functions");
    }
  }

  /** The same space without the functions that read whole translations. */
  public FeatureSet withoutRescoring() {
    return new FeatureSet(
        targetModels,
        functions.stream().filter(function -> !function.features().readsTranslations()).toList());
  }

  private void addDense(String name, double weight, boolean isTunable) {
    if (denseNames.contains(name)) {
      throw new UsageException("two features are named " + name + "; use each function once");
    }
    tunable.set(denseNames.size(), isTunable);
    denseNames.add(name);
    initialWeights.add(weight);
  }

  @Override
  public List<String> denseNames() {
    return Collections.unmodifiableList(denseNames);
  }

  @Override
  public double[] initialWeights() {
    return initialWeights.toDoubleArray();
  }

  @Override
  public boolean isTunable(int index) {
    return tunable.get(index);
  }

  @Override
  public List<String> sparseNames() {
    return sparse.stream().map(Named::name).toList();
  }

  @Override
  public boolean readsContext(Weights weights) {
    return members.stream()
        .filter(
            member ->
                member.features().readsContext()
                    || member.features().readsWords()
                    || member.features() instanceof OrderFeatures)
        .anyMatch(member -> member.isWeighed(weights));
  }

  @Override
  public boolean readsTranslations() {
    return members.stream().anyMatch(member -> member.features().readsTranslations());
  }

  @Override
  public String describe(long id) {
    if (!FeatureSpace.isSparse(id)) {
      return denseNames.get((int) id);
    }
    Named function = sparse.get((int) (id >>> Accumulator.KEY_BITS) - 1);
    return function.name() + ": " + function.features().describe(id & KEY_MASK);
  }

  @Override
  public Evaluator evaluator() {
    return new FeatureEvaluator(
        members,
        members.stream().filter(m -> m.features() instanceof OrderFeatures).toArray(Member[]::new));
  }
}
