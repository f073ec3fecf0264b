package org.coppice.api.generation;

import org.coppice.api.Settings;
import org.osgi.annotation.versioning.ConsumerType;

/** Service: finds an order of a bag that the grammar accepts. Thread-safe and deterministic. */
@ConsumerType
public interface BagGenerator {
  /**
   * Orders a bag. Failure is a result, not an exception.
   *
   * @param trace whether to record {@link Generation#steps}
   */
  Generation generate(Bag bag, Settings settings, boolean trace);
}
