package org.coppice.web;

import java.io.IOException;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.coppice.api.Progress;
import org.coppice.api.Services;
import org.coppice.api.command.DeployFolder;
import org.coppice.api.pipeline.Catalogue;
import org.coppice.api.pipeline.Corrections;
import org.coppice.api.pipeline.Models;
import org.coppice.api.pipeline.Training;
import org.coppice.api.translate.Translators;
import org.coppice.web.served.Platform;
import org.osgi.framework.BundleContext;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** The servers of this process. It is immediate, as they outlive the commands that start them. */
@Component(service = Servers.class, immediate = true)
public final class Servers {
  private static final Duration STOP_PATIENCE = Duration.ofSeconds(5);

  private final BundleContext context;
  private final ConfigurationAdmin admin;
  private final Platform platform;
  private final Set<Server> running = ConcurrentHashMap.newKeySet();

  @Activate
  public Servers(
      BundleContext context,
      @Reference ConfigurationAdmin admin,
      @Reference Models models,
      @Reference Translators translators,
      @Reference Corrections corrections,
      @Reference Training training,
      @Reference Services services,
      @Reference Catalogue catalogue,
      @Reference DeployFolder deployFolder) {
    this.context = context;
    this.admin = admin;
    this.platform =
        new Platform(models, translators, corrections, training, services, catalogue, deployFolder);
  }

  Server start(ServerPlan plan, Progress log) throws IOException {
    Server server =
        Server.start(plan, platform, log, servlet -> Listener.open(context, admin, plan, servlet));
    running.add(server);
    return server;
  }

  List<Server> running() {
    return running.stream().sorted(Comparator.comparingInt(Server::port)).toList();
  }

  void stop(Server server) throws IOException {
    if (running.remove(server)) {
      server.close();
    }
  }

  /**
   * Stops them all side by side. The framework holds the bundle's lock meanwhile, so a request that
   * takes long is left to finish by itself.
   */
  @Deactivate
  public void stopAll() throws InterruptedException {
    List<Server> servers = running();
    CountDownLatch stopped = new CountDownLatch(servers.size());
    for (Server server : servers) {
      Thread stopper = new Thread(() -> stopAndCount(server, stopped), "coppice-server-stop");
      stopper.setDaemon(true);
      stopper.start();
    }
    var unused = stopped.await(STOP_PATIENCE.toMillis(), TimeUnit.MILLISECONDS);
  }

  private void stopAndCount(Server server, CountDownLatch stopped) {
    try {
      stop(server);
    } catch (IOException e) {
      System.getLogger(Servers.class.getName())
          .log(System.Logger.Level.WARNING, server.url() + " did not stop cleanly", e);
    } finally {
      stopped.countDown();
    }
  }
}
