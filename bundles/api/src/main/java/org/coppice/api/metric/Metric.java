package org.coppice.api.metric;

import org.coppice.api.Settings;
import org.osgi.annotation.versioning.ConsumerType;

/** Service: scores translations against references. Thread-safe. */
@ConsumerType
public interface Metric {
  /** The metric under these settings. */
  Scorer scorer(Settings settings);
}
