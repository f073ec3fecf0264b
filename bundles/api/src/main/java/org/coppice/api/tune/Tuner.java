package org.coppice.api.tune;

import org.coppice.api.Settings;
import org.coppice.api.Work;
import org.osgi.annotation.versioning.ConsumerType;

/** Service: finds dense weights under which a dev set is translated well. Thread-safe. */
@ConsumerType
public interface Tuner {
  /** The best dense weights found. They are finite, and not all 0. */
  double[] tune(TuningTask task, Settings settings, Work work);
}
