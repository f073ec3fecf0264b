package org.coppice.cluster;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Iterator;
import java.util.function.Function;
import org.coppice.api.CoppiceException;
import org.coppice.cluster.engine.Block;
import org.coppice.cluster.engine.Runner;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;

/** Runs programs with the classes and services of this framework. */
@Component
public final class ExecutorRunner implements Runner {
  private final Codec codec;
  private final Function<Class<?>, Object> services;
  private @Nullable SharedValueCache sharedValues;

  @Activate
  public ExecutorRunner(BundleContext context) {
    this(new Codec(new BundleClasses(context)), kind -> service(context, kind));
  }

  ExecutorRunner(Codec codec, Function<Class<?>, Object> services) {
    this.codec = codec;
    this.services = services;
  }

  private static Object service(BundleContext context, Class<?> kind) {
    ServiceReference<?> reference = context.getServiceReference(kind);
    Object service = reference == null ? null : context.getService(reference);
    if (service == null) {
      throw new CoppiceException(
          "the executors have no " + kind.getName() + "; put its bundle in the deploy folder");
    }
    return service;
  }

  @Override
  public Iterator<Block> run(byte[] program, int partition, Iterator<Block> input, Host host) {
    try {
      return new PartitionRun(
          (Program) sharedValues(host).read(new ByteArrayInputStream(program)),
          partition,
          input,
          codec,
          host);
    } catch (IOException | RuntimeException e) {
      throw PartitionRun.failure(e);
    }
  }

  private synchronized SharedValueCache sharedValues(Host host) {
    if (sharedValues == null) {
      sharedValues = new SharedValueCache(codec, host, services);
    }
    sharedValues.forget(host.withdrawn());
    return sharedValues;
  }
}
