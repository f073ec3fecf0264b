package org.coppice.forest.train;

import java.util.ArrayList;
import java.util.List;
import org.coppice.api.model.FeatureSpace;
import org.coppice.core.model.WeightVector;

/** Turns the weights that a learner ended on into weights to translate with. */
final class KeptWeights {
  private KeptWeights() {}

  /** The total of each template that is kept weighs 1, and the others lose their features. */
  static WeightVector of(WeightVector learned, FeatureSpace features, LearnSettings settings) {
    List<String> kept = new ArrayList<>(List.of(settings.features()));
    kept.removeAll(List.of(settings.discard()));
    return learned
        .keeping(TrainingData.learned(features, kept, false))
        .withDense(DenseScale.scaled(learned.denseWeights(), 1, features, kept).denseWeights());
  }
}
