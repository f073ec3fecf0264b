package org.coppice.api.metric;

import java.util.List;
import org.coppice.api.Settings;
import org.osgi.annotation.versioning.ConsumerType;

/** Service: tests whether two systems' scores on the same sentences really differ. Thread-safe. */
@ConsumerType
public interface Significance {
  /**
   * The outcome of a test.
   *
   * @param p the chance of a difference this large, either way, between equally good systems
   * @param low the lower end of the 95% interval of {@code system - baseline}
   * @param high its upper end
   */
  record Result(double system, double baseline, double p, double low, double high) {}

  /** Compares the statistics of each sentence, of which there is at least one. */
  Result compare(
      Scorer scorer, List<double[]> system, List<double[]> baseline, Settings settings, long seed);
}
