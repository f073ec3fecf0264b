package org.coppice.cluster;

import java.io.IOException;
import org.coppice.api.CoppiceException;
import org.coppice.api.Progress;
import org.coppice.api.Services;
import org.coppice.api.cluster.Cluster;
import org.coppice.cluster.engine.Engine;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Spark as a cluster. The service exists only if the launcher has loaded Spark. */
@Component(property = Services.NAME + "=spark")
public final class SparkConnector implements Cluster.Connector {
  private final Engine.Connector engines;
  private final Codec codec;

  /** A connector whose tasks come from this framework's bundles. */
  @Activate
  public SparkConnector(
      org.osgi.framework.BundleContext context, @Reference Engine.Connector engines) {
    this.engines = engines;
    this.codec = new Codec(new BundleClasses(context));
  }

  @Override
  public Cluster connect(String address, Progress progress) {
    try {
      return new RemoteCluster(engines.connect(address, progress::warn), codec);
    } catch (IOException e) {
      throw new CoppiceException(String.valueOf(e.getMessage()), e);
    }
  }
}
