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
import org.coppice.web.http.AccessPolicy;
import org.coppice.web.http.Asset;
import org.coppice.web.http.BoundedExecutor;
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
import org.coppice.web.served.ServerContext;

/**
 * One running server. Closing it, or ending the process, first lets the running requests finish.
 */
final class Server implements Closeable {
  /** Puts a servlet on the network. */
  @FunctionalInterface
  interface Opener {
    Listener open(Servlet servlet) throws IOException;
  }

  private final ServerContext context;
  private final Router router;
  private final Listener listener;
  private final String url;
  private final Thread atExit = new Thread(this::drain, "coppice-server-exit");
  private final CountDownLatch stopped = new CountDownLatch(1);

  private Server(ServerContext context, Router router, Listener listener, String url) {
    this.context = context;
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
    ServerContext context =
        new ServerContext(
            platform,
            ServedModels.open(plan.models(), plan.settings(), plan.fallback(), platform),
            plan.limits(),
            new BoundedExecutor("coppice-server", plan.threads(), plan.limits().queue()),
            new BoundedExecutor("coppice-corrections", 1, ServerPlan.WAITING_CORRECTIONS),
            plan.threads(),
            plan.seed(),
            log);
    try {
      Router router =
          new Router(routes(context, grammars, plan.policy()), plan.policy(), plan.limits(), log);
      Listener listener = opener.open(router);
      Server server = new Server(context, router, listener, plan.url(listener.port()));
      Runtime.getRuntime().addShutdownHook(server.atExit);
      return server;
    } catch (IOException | RuntimeException e) {
      context.close();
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

  static List<Route> routes(ServerContext context, ServedGrammars grammars, AccessPolicy policy) {
    return Stream.of(
            List.of(Route.open("/api/openapi.json", call -> Asset.openApi())),
            new LibreRoutes(context, policy).routes(),
            new ModelRoutes(context).routes(),
            new RuleRoutes(context).routes(),
            new ForestRoutes(context).routes(),
            new TrainingRoutes(context).routes(),
            new GenerationRoutes(context, grammars).routes())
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
    return context.models().all();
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
    try (context;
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
