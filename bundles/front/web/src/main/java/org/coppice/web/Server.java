package org.coppice.web;

import jakarta.servlet.Servlet;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.coppice.api.Progress;
import org.coppice.web.documents.TranslatedFiles;
import org.coppice.web.http.AccessPolicy;
import org.coppice.web.http.Asset;
import org.coppice.web.http.BoundedExecutor;
import org.coppice.web.http.FileLimits;
import org.coppice.web.http.RequestRecord;
import org.coppice.web.http.Route;
import org.coppice.web.http.RouteTable;
import org.coppice.web.http.Router;
import org.coppice.web.libre.LibreRoutes;
import org.coppice.web.monitor.AccessLog;
import org.coppice.web.monitor.Metrics;
import org.coppice.web.routes.ComparisonRoutes;
import org.coppice.web.routes.DocumentRoutes;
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
  private final List<Closeable> parts;
  private final Router router;
  private final Listener listener;
  private final String url;
  private final Thread atExit = new Thread(this::drain, "coppice-server-exit");
  private final CountDownLatch stopped = new CountDownLatch(1);

  private Server(
      ServerContext context, List<Closeable> parts, Router router, Listener listener, String url) {
    this.context = context;
    this.parts = parts;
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
    Metrics metrics = new Metrics();
    ServerContext context =
        new ServerContext(
            platform,
            ServedModels.open(plan.models(), plan.settings(), plan.fallback(), platform, metrics),
            plan.limits(),
            new BoundedExecutor("coppice-server", plan.threads(), plan.limits().queue()),
            new BoundedExecutor("coppice-corrections", 1, ServerPlan.WAITING_CORRECTIONS),
            plan.threads(),
            plan.seed(),
            log);
    FileLimits limits = plan.limits().files();
    TranslatedFiles files =
        new TranslatedFiles(limits.keptBytes(), Duration.ofSeconds(limits.keepSeconds()));
    addGauges(metrics, context, files);
    List<Closeable> parts = new ArrayList<>(List.of(files::close, context::close));
    try {
      AccessLog accessLog = AccessLog.open(plan.accessLog(), log);
      parts.add(accessLog);
      Consumer<RequestRecord> observer = metrics::add;
      Router router =
          new Router(
              new RouteTable(
                  routes(context, grammars, plan.policy(), files, metrics), plan.basePath()),
              plan.policy(),
              plan.limits(),
              observer.andThen(accessLog::add),
              log);
      Listener listener = opener.open(router);
      Server server = new Server(context, parts, router, listener, plan.url(listener.port()));
      Runtime.getRuntime().addShutdownHook(server.atExit);
      return server;
    } catch (IOException | RuntimeException e) {
      closeAll(parts);
      throw e;
    }
  }

  private static void addGauges(Metrics metrics, ServerContext context, TranslatedFiles files) {
    Runtime jvm = Runtime.getRuntime();
    metrics.gauge(
        "coppice_active_requests",
        "Requests that are being translated or wait for a thread.",
        context.executor()::requests);
    metrics.gauge(
        "coppice_kept_files_bytes",
        "The translated files that can still be downloaded.",
        files::heldBytes);
    metrics.gauge(
        "coppice_heap_used_bytes",
        "The heap that is in use, garbage included.",
        () -> jvm.totalMemory() - jvm.freeMemory());
    metrics.gauge("coppice_heap_max_bytes", "The most that the heap can grow to.", jvm::maxMemory);
  }

  private static void closeAll(List<Closeable> parts) throws IOException {
    for (Closeable part : parts) {
      part.close();
    }
  }

  /** The TNCB paper's example, so that the view of generation always has something to show. */
  private static List<Path> sampleGrammar() {
    return Stream.ofNullable(System.getProperty("coppice.home"))
        .map(home -> Path.of(home, "samples", "shake-and-bake", "dog.fcfg"))
        .filter(Files::isRegularFile)
        .toList();
  }

  static List<Route> routes(
      ServerContext context,
      ServedGrammars grammars,
      AccessPolicy policy,
      TranslatedFiles files,
      Metrics metrics) {
    return Stream.of(
            List.of(
                Route.open("/api/openapi.json", call -> Asset.openApi()),
                Route.get("/metrics", call -> metrics.page())),
            new LibreRoutes(context, policy, files).routes(),
            new DocumentRoutes(context).routes(),
            new ModelRoutes(context).routes(),
            new RuleRoutes(context).routes(),
            new ForestRoutes(context).routes(),
            new TrainingRoutes(context).routes(),
            new ComparisonRoutes(context).routes(),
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
    Closeable rest = () -> closeAll(parts);
    try (rest;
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
