package org.coppice.forest.weights;

import java.util.Locale;
import org.coppice.api.model.FeatureSpace;

/** A learner took a weight to a value that no sound model has. */
public final class Divergence extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final long id;
  private final double weight;

  Divergence(long id, double weight) {
    super("a weight would become " + weight);
    this.id = id;
    this.weight = weight;
  }

  /** What happened, with the feature in words. */
  public String describe(FeatureSpace features) {
    return String.format(
        Locale.ROOT, "the weight of '%s' would become %.3g", features.describe(id), weight);
  }
}
