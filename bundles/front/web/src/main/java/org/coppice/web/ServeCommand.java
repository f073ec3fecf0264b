package org.coppice.web;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.coppice.api.Progress;
import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.UsageException;
import org.coppice.api.Work;
import org.coppice.api.command.Invocation;
import org.coppice.api.command.Subcommand;
import org.coppice.api.pipeline.TextTraits;
import org.coppice.web.served.ServedModel;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Component(scope = ServiceScope.PROTOTYPE, property = Services.NAME + "=serve")
@Command(
    description = "Serves models over HTTP, with the LibreTranslate API and a workbench page.",
    customSynopsis = "coppice serve --model DIR [--model DIR]... [OPTIONS]")
public final class ServeCommand implements Subcommand {
  @Option(names = "--model", paramLabel = "DIR", description = "A model folder; may be repeated.")
  private List<Path> models = new ArrayList<>();

  @Mixin private final AccessOptions access = new AccessOptions();
  @Mixin private final LimitOptions limits = new LimitOptions();

  @Option(
      names = "--source-lang",
      paramLabel = "TAG",
      description = "The source language of models that name none.")
  private String sourceLanguage = TextTraits.UNDETERMINED;

  @Option(
      names = "--target-lang",
      paramLabel = "TAG",
      description = "The target language of models that name none.")
  private String targetLanguage = TextTraits.UNDETERMINED;

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Changes a setting of the engine or decoder, such as beam=50 or weights=dense.")
  private Map<String, String> assignments = new LinkedHashMap<>();

  @Option(
      names = "--grammar",
      paramLabel = "PATH",
      description =
          "A sign grammar or an induced model, for the workbench's generation; may be repeated.")
  private List<Path> grammars = new ArrayList<>();

  @Option(
      names = "--access-log",
      paramLabel = "FILE",
      description =
          "Adds a line for each request, without its text, to a file; - is standard error.")
  private @Nullable Path accessLog;

  @Option(names = "--background", description = "In the shell: return at once, and go on serving.")
  private boolean background;

  @Option(
      names = "--stop",
      description = "In the shell: stops the server on --port, or all of them.")
  private boolean stop;

  private final Servers servers;

  @Activate
  public ServeCommand(@Reference Servers servers) {
    this.servers = servers;
  }

  @Override
  public void run(Invocation call) throws IOException {
    if ((background || stop) && !call.inShell()) {
      throw new UsageException(
          (stop ? "--stop" : "--background")
              + " works only inside `coppice shell`; elsewhere, Ctrl-C stops a server");
    }
    if (stop) {
      stop(call);
      return;
    }
    // A server in the shell is of use without a model, for watching the first one being trained.
    if (models.isEmpty() && grammars.isEmpty() && !call.inShell()) {
      throw new UsageException("name the model to serve, with --model DIR");
    }
    Progress progress = call.work().progress();
    Server server = servers.start(plan(call.work()), progress);
    try {
      announce(server, call);
      if (!background) {
        progress.info("Open that address for the workbench. Ctrl-C stops the server.");
        server.await();
      }
    } catch (InterruptedException e) {
      // Ctrl-C is how a server in the foreground is meant to end.
    } finally {
      if (!background) {
        servers.stop(server);
      }
    }
  }

  private ServerPlan plan(Work work) {
    InetSocketAddress address = access.address();
    return new ServerPlan(
        address,
        access.policy(address, System.getenv()),
        access.basePath(),
        accessLog,
        limits.limits(),
        models,
        grammars,
        Settings.of(assignments),
        new TextTraits(sourceLanguage, targetLanguage, false, false),
        work.threads(),
        work.seed());
  }

  private static void announce(Server server, Invocation call) {
    Progress progress = call.work().progress();
    for (ServedModel model : server.models()) {
      progress.info(model.name() + ": " + model.source() + " to " + model.target());
      if (List.of(model.source(), model.target()).contains(TextTraits.UNDETERMINED)) {
        progress.warn(
            model.folder()
                + " does not name its languages, which clients choose it by; give --source-lang and --target-lang");
      }
    }
    call.out().println("Serving on " + server.url());
    call.out().flush();
  }

  private void stop(Invocation call) throws IOException {
    List<Server> chosen =
        servers.running().stream()
            .filter(server -> access.port == null || access.port == server.port())
            .toList();
    if (chosen.isEmpty()) {
      throw new UsageException(
          "no server runs" + (access.port == null ? "" : " on port " + access.port));
    }
    for (Server server : chosen) {
      servers.stop(server);
      call.out().println("Stopped " + server.url());
    }
  }
}
