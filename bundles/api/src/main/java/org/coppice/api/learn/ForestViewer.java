package org.coppice.api.learn;

import java.io.IOException;
import java.util.List;
import org.coppice.api.CoppiceException;
import org.coppice.api.Settings;
import org.coppice.api.Work;
import org.coppice.api.pipeline.ModelView;
import org.osgi.annotation.versioning.ProviderType;

/** Service: shows the forest that training would make of one pair. Thread-safe. */
@ProviderType
public interface ForestViewer {
  /**
   * A forest, spelled out.
   *
   * @param size how many derivations it has
   * @param references how many of them are references
   * @param loss minus the log of the references' share of the probability
   * @param best the best derivations, best first
   */
  record View(double size, double references, double loss, List<Forest.Candidate> best) {}

  /**
   * Bi-parses a training pair and generates its forest, with the model's own language models.
   *
   * @param pair its index among the model's training pairs
   * @param weights the name of a weight set
   * @param settings those of the learn stage
   * @param limit the most derivations to spell out
   * @throws CoppiceException if the pair has no reference derivation
   */
  View view(ModelView model, int pair, String weights, Settings settings, int limit, Work work)
      throws IOException;
}
