package org.coppice.web;

import jakarta.servlet.Servlet;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import org.coppice.api.Progress;
import org.coppice.web.http.Asset;
import org.coppice.web.http.Guard;
import org.coppice.web.http.Lane;
import org.coppice.web.http.Route;
import org.coppice.web.http.Router;
import org.coppice.web.libre.LibreRoutes;
import org.coppice.web.routes.ForestRoutes;
import org.coppice.web.routes.GenerationRoutes;
import org.coppice.web.routes.ModelRoutes;
import org.coppice.web.routes.RuleRoutes;
import org.coppice.web.routes.TrainingRoutes;
import org.coppice.web.served.Platform;
import org.coppice.web.served.ServedGrammars;
import org.coppice.web.served.ServedModel;
import org.coppice.web.served.ServedModels;
import org.coppice.web.served.Workshop;

/**
 * One running server. Closing it, or ending the process, first lets the running requests finish.
 */
final class Server implements Closeable {
  /** Puts a servlet on the network. */
  @FunctionalInterface
  interface Opener {
    Listener open(Servlet servlet) throws IOException;
  }

  private final Workshop shop;
  private final Router router;
  private final Listener listener;
  private final String url;
  private final Thread atExit = new Thread(this::drain, "coppice-server-exit");
  private final CountDownLatch stopped = new CountDownLatch(1);

  private Server(Workshop shop, Router router, Listener listener, String url) {
    this.shop = shop;
    this.router = router;
    this.listener = listener;
    this.url = url;
  }

  static Server start(ServerPlan plan, Platform platform, Progress log, Opener opener)
      throws IOException {
    ServedGrammars grammars =
        new ServedGrammars(plan.grammars().isEmpty() ? sampleGrammar() : plan.grammars(), platform);
    if (!plan.grammars().isEmpty()) {
      grammars.check();
    }
    Workshop shop =
        new Workshop(
            platform,
            ServedModels.open(plan.models(), plan.settings(), plan.fallback(), platform),
            plan.limits(),
            new Lane("coppice-server", plan.threads(), plan.limits().queue()),
            new Lane("coppice-corrections", 1, ServerPlan.WAITING_CORRECTIONS),
            plan.threads(),
            plan.seed(),
            log);
    try {
      Router router =
          new Router(routes(shop, grammars, plan.guard()), plan.guard(), plan.limits(), log);
      Listener listener = opener.open(router);
      Server server = new Server(shop, router, listener, plan.url(listener.port()));
      Runtime.getRuntime().addShutdownHook(server.atExit);
      return server;
    } catch (IOException | RuntimeException e) {
      shop.close();
      throw e;
    }
  }

  /** The TNCB paper's example, so that the view of generation always has something to show. */
  private static List<Path> sampleGrammar() {
    return Stream.ofNullable(System.getProperty("coppice.home"))
        .map(home -> Path.of(home, "samples", "shake-and-bake", "dog.fcfg"))
        .filter(Files::isRegularFile)
        .toList();
  }

  static List<Route> routes(Workshop shop, ServedGrammars grammars, Guard guard) {
    return Stream.of(
            List.of(Route.open("/api/openapi.json", exchange -> Asset.openApi())),
            new LibreRoutes(shop, guard).routes(),
            new ModelRoutes(shop).routes(),
            new RuleRoutes(shop).routes(),
            new ForestRoutes(shop).routes(),
            new TrainingRoutes(shop).routes(),
            new GenerationRoutes(shop, grammars).routes())
        .flatMap(List::stream)
        .toList();
  }

  String url() {
    return url;
  }

  int port() {
    return listener.port();
  }

  List<ServedModel> models() {
    return shop.models().all();
  }

  void await() throws InterruptedException {
    stopped.await();
  }

  private void drain() {
    try {
      router.drain();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void close() throws IOException {
    try (shop;
        listener) {
      drain();
      Runtime.getRuntime().removeShutdownHook(atExit);
    } catch (IllegalStateException e) {
      // The process or the framework is ending, and takes the rest with it.
    } finally {
      stopped.countDown();
    }
  }
}
