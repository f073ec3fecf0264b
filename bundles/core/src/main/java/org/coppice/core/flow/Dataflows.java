package org.coppice.core.flow;

import java.io.IOException;
import org.coppice.api.Work;
import org.coppice.api.cluster.Cluster;
import org.coppice.api.cluster.Dataflow;

/** Chooses where sharded work runs. */
public final class Dataflows {
  private Dataflows() {}

  /** A dataflow on the work's cluster, or else on its threads. The caller closes it. */
  public static Dataflow open(Work work) throws IOException {
    Cluster cluster = work.cluster();
    return cluster == null ? new LocalDataflow(work) : cluster.open(work);
  }
}
