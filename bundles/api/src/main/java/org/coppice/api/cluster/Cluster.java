package org.coppice.api.cluster;

import java.io.Closeable;
import java.io.IOException;
import org.coppice.api.Progress;
import org.coppice.api.Work;
import org.osgi.annotation.versioning.ProviderType;

/** A connection to machines that run the same bundles. Thread-safe. */
@ProviderType
public interface Cluster extends Closeable {
  /** Service: connects to one kind of cluster. Thread-safe. */
  @ProviderType
  interface Connector {
    /**
     * Connects, and returns once there is a machine to work on.
     *
     * @throws org.coppice.api.CoppiceException within a minute, if nothing answers at the address
     */
    Cluster connect(String address, Progress progress) throws IOException;
  }

  /** Starts a computation that reports to this work's progress, and uses its scratch folder. */
  Dataflow open(Work work) throws IOException;
}
