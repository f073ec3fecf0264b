package org.coppice.api.translate;

import java.util.List;

/**
 * One translation of a line.
 *
 * @param score the sum of the features' shares
 * @param features the dense features, in the model's order; empty if the engine has none
 * @param explanations one for each piece that the line was cut into, if they were asked for
 * @param problems why the translation is incomplete, such as a missing parse; empty if it is whole
 */
public record Translation(
    String text,
    double score,
    List<Feature> features,
    List<Explanation> explanations,
    List<String> problems) {
  /** A feature's value in this translation, and its weight. */
  public record Feature(String name, double value, double weight) {
    /** What it adds to the score. */
    public double share() {
      return value * weight;
    }
  }

  /** A whole translation with no score. */
  public static Translation of(String text) {
    return new Translation(text, 0, List.of(), List.of(), List.of());
  }
}
