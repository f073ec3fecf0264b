package org.coppice.cluster;

import java.io.IOException;
import org.coppice.api.Work;
import org.coppice.api.cluster.Cluster;
import org.coppice.api.cluster.Dataflow;
import org.coppice.cluster.engine.Engine;

/** An engine as a cluster. */
record RemoteCluster(Engine engine, Codec codec) implements Cluster {
  @Override
  public Dataflow open(Work work) throws IOException {
    return new RemoteDataflow(engine, codec, work);
  }

  @Override
  public void close() throws IOException {
    engine.close();
  }
}
