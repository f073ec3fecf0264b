package org.coppice.gogo;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.coppice.api.UsageException;
import org.coppice.api.model.FeatureSpace;
import org.coppice.api.pipeline.ModelView;
import org.coppice.core.artefact.WeightSets;
import org.coppice.core.model.WeightVector;
import org.coppice.shell.report.Units;
import org.coppice.shell.report.WeightReport;

/** A weight set. As an argument, it stands for its name. */
public final class WeightsValue implements Printable {
  /** Describing a feature needs the open model, so only so many are kept. */
  private static final int MOST_SPARSE = 1000;

  private final String name;
  private final Map<String, Double> dense = new LinkedHashMap<>();
  private final Map<String, Double> strongest = new LinkedHashMap<>();
  private final int size;

  WeightsValue(ModelView model, String name) throws IOException {
    this.name = name;
    FeatureSpace space = model.model(name).features();
    WeightVector weights = WeightSets.read(model, name, space);
    space.denseNames().forEach(feature -> dense.put(feature, weights.dense(dense.size())));
    for (WeightReport.Weight weight : WeightReport.strongest(weights, MOST_SPARSE)) {
      strongest.putIfAbsent(space.describe(weight.id()), weight.value());
    }
    size = weights.sparseCount();
  }

  public String name() {
    return name;
  }

  public Map<String, Double> dense() {
    return new Figures(dense);
  }

  /** The weight of a dense feature. */
  public double get(String feature) {
    Double weight = dense.get(feature);
    if (weight == null) {
      throw new UsageException(
          "there is no feature '"
              + feature
              + "'; choose from "
              + String.join(", ", dense.keySet()));
    }
    return weight;
  }

  /** How many sparse weights there are. */
  public int size() {
    return size;
  }

  /** The sparse weights that are furthest from 0, by their features' descriptions. */
  public Map<String, Double> strongest(int limit) {
    if (limit < 1 || limit > MOST_SPARSE) {
      throw new UsageException(
          "strongest takes a number from 1 to " + MOST_SPARSE + ", not " + limit);
    }
    Map<String, Double> some = new LinkedHashMap<>();
    strongest.entrySet().stream()
        .limit(limit)
        .forEach(each -> some.put(each.getKey(), each.getValue()));
    return new Figures(some);
  }

  @Override
  public List<String> lines() {
    List<String> lines = new ArrayList<>(new Figures(dense).lines());
    lines.add(0, "weights " + name + ", with " + Units.count(size) + " sparse features");
    return lines;
  }

  @Override
  public String toString() {
    return name;
  }
}
