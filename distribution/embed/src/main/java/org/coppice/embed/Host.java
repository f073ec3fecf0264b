package org.coppice.embed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.felix.framework.Felix;
import org.coppice.api.CoppiceException;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.launch.Framework;

/** A framework with Coppice's bundles. It changes nothing that the whole JVM shares. */
final class Host {
  private final TemporaryFolder folder;
  private final Framework framework;
  private final AtomicBoolean closed = new AtomicBoolean();

  private Host(String apiPackages) throws IOException {
    folder = new TemporaryFolder();
    framework =
        new Felix(
            Map.of(
                Constants.FRAMEWORK_STORAGE,
                folder.path.resolve("framework").toString(),
                Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA,
                apiPackages,
                "coppice.deploy",
                Files.createDirectory(folder.path.resolve("deploy")).toString(),
                "felix.service.urlhandlers",
                "false",
                "felix.cache.locking",
                "false",
                "felix.resolver.parallelism",
                "1",
                "felix.log.level",
                "0",
                "ds.log.enabled",
                "false"));
  }

  static Host start() throws IOException {
    Host host = new Host(PackedBundles.apiPackages());
    try {
      onDaemonThread(
          () -> {
            host.framework.start();
            PackedBundles.start(host.context());
          });
      return host;
    } catch (CompletionException e) {
      host.close(() -> {});
      throw new IOException("Coppice cannot start: " + e.getCause(), e.getCause());
    }
  }

  Path folder() {
    context();
    return folder.path;
  }

  BundleContext context() {
    BundleContext context = framework.getBundleContext();
    if (context == null || isClosed()) {
      throw closed();
    }
    return context;
  }

  <S> S service(Class<S> kind) {
    BundleContext context = context();
    ServiceReference<S> reference = context.getServiceReference(kind);
    S service = reference == null ? null : context.getService(reference);
    if (service == null) {
      throw new CoppiceException("no bundle provides the service " + kind.getName());
    }
    return service;
  }

  boolean isClosed() {
    return closed.get();
  }

  static IllegalStateException closed() {
    return new IllegalStateException("this Coppice is closed; start another");
  }

  /** Refuses further calls, lets the owner release what it holds, and stops the framework. */
  synchronized void close(Runnable release) {
    if (closed.getAndSet(true)) {
      return;
    }
    try (folder) {
      try {
        release.run();
      } finally {
        onDaemonThread(
            () -> {
              framework.stop();
              framework.waitForStop(0);
            });
      }
    }
  }

  private interface Change {
    void make() throws IOException, BundleException, InterruptedException;
  }

  /**
   * The framework's threads become daemons too, so a program that never closes Coppice still ends.
   * An interrupt of the caller does not leave the change half made.
   */
  private static void onDaemonThread(Change change) {
    CompletableFuture.runAsync(
            () -> {
              try {
                change.make();
              } catch (IOException | BundleException | InterruptedException e) {
                throw new CompletionException(e);
              }
            },
            task -> {
              Thread thread = new Thread(task, "coppice-embed");
              thread.setDaemon(true);
              thread.start();
            })
        .join();
  }
}
