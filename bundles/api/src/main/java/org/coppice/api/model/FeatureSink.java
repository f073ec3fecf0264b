package org.coppice.api.model;

import org.osgi.annotation.versioning.ConsumerType;

/** Takes feature values by their ids in a {@link FeatureSpace}. An id may come several times. */
@ConsumerType
@FunctionalInterface
public interface FeatureSink {
  /** Adds to one feature's value. */
  void add(long id, double value);
}
