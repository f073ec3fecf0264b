package org.coppice.decoder;

import org.coppice.api.lm.TargetModel;
import org.coppice.api.model.Model;
import org.coppice.api.model.Weights;

/** One thread's scorers for the target models of a model. Their scores come weighted. */
final class TargetModels {
  private final TargetModel.Scorer[] scorers;
  private final float[] weights;

  TargetModels(Model model, Weights modelWeights) {
    scorers =
        model.targetModels().stream().map(TargetModel::scorer).toArray(TargetModel.Scorer[]::new);
    weights = new float[scorers.length];
    for (int i = 0; i < scorers.length; i++) {
      weights[i] = (float) modelWeights.dense(i);
    }
  }

  int count() {
    return scorers.length;
  }

  /** What the models weigh together. */
  float totalWeight() {
    float total = 0;
    for (float weight : weights) {
      total += Math.abs(weight);
    }
    return total;
  }

  /** The sum of the models' estimates for a target side. */
  float estimate(int[] target) {
    float sum = 0;
    for (int i = 0; i < scorers.length; i++) {
      sum += weights[i] * scorers[i].estimate(target);
    }
    return sum;
  }

  float join(int model, int[] target, long[] gapStates) {
    return weights[model] * scorers[model].join(target, gapStates);
  }

  /** The state after a model's last join. */
  long state(int model) {
    return scorers[model].state();
  }
}
