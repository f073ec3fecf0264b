package org.coppice.interop;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.coppice.api.CoppiceException;
import org.coppice.api.Settings;

/** The features of an imported system that the function {@code event-counts} computes. */
public final class EventTerms {
  private final StringJoiner terms = new StringJoiner(" ");
  private final Set<String> names = new HashSet<>();

  /** Adds {@code factor} to a feature for each event. */
  public void add(String feature, double factor, String event) {
    names.add(feature);
    terms.add(feature).add(Double.toString(factor)).add(event);
  }

  /**
   * Checks that no rule score has the name of one of these features.
   *
   * @return the scores
   */
  public List<String> distinctFrom(List<String> scores, Path grammar) {
    for (String score : scores) {
      if (names.contains(score) || scores.indexOf(score) != scores.lastIndexOf(score)) {
        throw new CoppiceException(
            grammar
                + ": the rules' feature "
                + score
                + " is also given in another way, which is not supported; rename it");
      }
    }
    return scores;
  }

  /** Adds the function to a model. */
  public void addTo(ImportedModel model) {
    model.addFeatures("event-counts", Settings.NONE.with("terms", terms));
  }
}
