package org.coppice.web;

import jakarta.servlet.Servlet;
import java.io.Closeable;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.time.Duration;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.LockSupport;
import org.coppice.api.CoppiceException;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.servlet.runtime.HttpServiceRuntime;
import org.osgi.service.servlet.whiteboard.HttpWhiteboardConstants;
import org.osgi.util.tracker.ServiceTracker;

/**
 * A Jetty of its own, made by Felix HTTP's configuration factory, with one servlet on its
 * whiteboard.
 */
final class Listener implements Closeable {
  private static final String FELIX = "org.apache.felix.http";
  private static final String NAME = "coppice-";
  private static final Duration POLL = Duration.ofMillis(10);
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  /** Shorter, as whoever takes the port next looks just like a Jetty that has not stopped. */
  private static final Duration STOP_PATIENCE = Duration.ofSeconds(10);

  /** For Jetty itself, and for the requests that are only refused. */
  private static final int SPARE_THREADS = 64;

  private final Configuration configuration;
  private final InetSocketAddress address;
  private @Nullable ServiceRegistration<Servlet> registration;

  private Listener(Configuration configuration, InetSocketAddress address) {
    this.configuration = configuration;
    this.address = address;
  }

  /** Returns once the servlet answers. */
  static Listener open(
      BundleContext context, ConfigurationAdmin admin, ServerPlan plan, Servlet servlet)
      throws IOException {
    startFelixHttp(admin);
    try (ReservedPort reserved = ReservedPort.of(plan.address())) {
      return open(context, admin, plan, servlet, reserved.port());
    }
  }

  private static Listener open(
      BundleContext context, ConfigurationAdmin admin, ServerPlan plan, Servlet servlet, int port)
      throws IOException {
    String name = NAME + UUID.randomUUID();
    Listener listener =
        new Listener(
            admin.createFactoryConfiguration(FELIX, "?"),
            new InetSocketAddress(plan.address().getAddress(), port));
    boolean listens = false;
    try {
      listener.configuration.update(FrameworkUtil.asDictionary(properties(plan, name, port)));
      String target = "(" + FELIX + ".name=" + name + ")";
      awaitRuntime(context, target, port);
      listener.registration = register(context, servlet, "/*", target);
      ServiceRegistration<Servlet> probe = register(context, new StartProbe(), "/" + name, target);
      try {
        StartProbe.await(listener.address, "/" + name, PATIENCE);
      } finally {
        probe.unregister();
      }
      listens = true;
      return listener;
    } finally {
      if (!listens) {
        listener.close();
      }
    }
  }

  private static ServiceRegistration<Servlet> register(
      BundleContext context, Servlet servlet, String pattern, String target) {
    return context.registerService(
        Servlet.class,
        servlet,
        FrameworkUtil.asDictionary(
            Map.of(
                HttpWhiteboardConstants.HTTP_WHITEBOARD_SERVLET_PATTERN,
                pattern,
                HttpWhiteboardConstants.HTTP_WHITEBOARD_TARGET,
                target)));
  }

  /** Left to itself, Felix HTTP would open port 8080 on every interface as it starts. */
  private static void startFelixHttp(ConfigurationAdmin admin) throws IOException {
    Bundle jetty = FrameworkUtil.getBundle(HttpServiceRuntime.class);
    if (jetty.getState() != Bundle.ACTIVE) {
      forgetEarlierServers(admin);
      System.getProperties().putIfAbsent(FELIX + ".require.config", "true");
      try {
        jetty.start(Bundle.START_TRANSIENT);
      } catch (BundleException e) {
        throw new CoppiceException("Felix HTTP cannot start: " + e.getMessage(), e);
      }
    }
  }

  /**
   * A host such as Karaf keeps configurations when it is killed, and they would take their ports.
   */
  private static void forgetEarlierServers(ConfigurationAdmin admin) throws IOException {
    try {
      Configuration[] left = admin.listConfigurations("(" + FELIX + ".name=" + NAME + "*)");
      for (Configuration one : left == null ? new Configuration[0] : left) {
        one.delete();
      }
    } catch (InvalidSyntaxException e) {
      throw new AssertionError(e);
    }
  }

  private static Map<String, Object> properties(ServerPlan plan, String name, int port) {
    int requests = plan.threads() + plan.limits().queue() + ServerPlan.WAITING_CORRECTIONS;
    return Map.of(
        FELIX + ".name",
        name,
        FELIX + ".enable",
        true,
        FELIX + ".host",
        plan.address().getAddress().getHostAddress(),
        "org.osgi.service.http.port",
        port,
        "org.apache.felix.https.enable",
        false,
        FELIX + ".context_path",
        "/",
        // Lets "//translate" through. No path names a file, so none can be dangerously ambiguous.
        "org.eclipse.jetty.UriComplianceMode",
        "LEGACY",
        FELIX + ".timeout",
        (plan.limits().seconds() + 1) * 1000,
        FELIX + ".jetty.threadpool.max",
        requests + SPARE_THREADS,
        FELIX + ".jetty.acceptQueueSize",
        requests + SPARE_THREADS);
  }

  private static void awaitRuntime(BundleContext context, String target, int port) {
    ServiceTracker<Object, Object> tracker;
    try {
      String filter = "(&(objectClass=" + HttpServiceRuntime.class.getName() + ")" + target + ")";
      tracker = new ServiceTracker<>(context, context.createFilter(filter), null);
    } catch (InvalidSyntaxException e) {
      throw new AssertionError(e);
    }
    tracker.open();
    try {
      if (tracker.waitForService(PATIENCE.toMillis()) == null) {
        throw new CoppiceException("Jetty did not start on port " + port + "; try another --port");
      }
    } catch (InterruptedException e) {
      throw new CancellationException();
    } finally {
      tracker.close();
    }
  }

  int port() {
    return address.getPort();
  }

  @Override
  public void close() throws IOException {
    try {
      if (registration != null) {
        registration.unregister();
      }
    } finally {
      configuration.delete();
    }
    if (registration != null) {
      awaitFreePort();
    }
  }

  /** Configuration Admin stops Jetty on a thread of its own, and tells nobody when it has. */
  private void awaitFreePort() {
    long end = System.nanoTime() + STOP_PATIENCE.toNanos();
    while (System.nanoTime() - end < 0 && !Thread.currentThread().isInterrupted()) {
      try (ServerSocket probe = new ServerSocket()) {
        probe.bind(address);
        return;
      } catch (IOException stillTaken) {
        LockSupport.parkNanos(POLL.toNanos());
      }
    }
  }
}
