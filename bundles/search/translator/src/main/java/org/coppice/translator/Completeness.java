package org.coppice.translator;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.coppice.api.model.Model;
import org.coppice.core.model.WeightVector;

/**
 * Leans tuned weights towards saying all that the source says. BLEU charges no more for a lost word
 * than for a wrong ending, so tuning alone lets the decoder drop what is hard to translate.
 */
final class Completeness {
  /**
   * What each weight gains, in units of the language models' weight. Chosen on Debian's dev set.
   */
  private static final Map<String, Double> GAINS =
      Map.of("dropped", -1.0, "inserted", -0.5, "letters", 0.85, "words", 0.4);

  private Completeness() {}

  /** The same weights if the model lacks the feature function {@code word-loss}. */
  static WeightVector favour(WeightVector weights, Model model, double strength) {
    List<String> names = model.features().denseNames();
    if (!names.containsAll(GAINS.keySet())) {
      return weights;
    }
    double[] dense = weights.denseWeights().clone();
    double unit = Arrays.stream(dense, 0, model.targetModels().size()).map(Math::abs).sum();
    GAINS.forEach((name, gain) -> dense[names.indexOf(name)] += strength * unit * gain);
    return weights.withDense(dense);
  }
}
