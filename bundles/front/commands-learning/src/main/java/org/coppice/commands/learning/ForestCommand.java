package org.coppice.commands.learning;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.coppice.api.CoppiceException;
import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.UsageException;
import org.coppice.api.command.Invocation;
import org.coppice.api.command.Subcommand;
import org.coppice.api.learn.ForestViewer;
import org.coppice.api.pipeline.Catalogue;
import org.coppice.api.pipeline.ModelSnapshot;
import org.coppice.api.pipeline.Models;
import org.coppice.api.pipeline.Provenance;
import org.coppice.api.pipeline.Stage;
import org.coppice.core.inspect.LearnStep;
import org.coppice.shell.options.SetOption;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Shows the forest of one training pair. */
@Component(scope = ServiceScope.PROTOTYPE, property = Services.NAME + "=forest")
@Command(description = "Shows one training pair's derivations, and which are references.")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
public final class ForestCommand implements Subcommand {
  @Option(names = "--model", required = true, paramLabel = "DIR", description = "The model folder.")
  private Path model;

  @Option(
      names = "--pair",
      required = true,
      paramLabel = "N",
      description = "The pair's number in the corpus as it was given, from 1.")
  private int number;

  @Option(
      names = "--weights",
      paramLabel = "NAME",
      description = "The weights to score with (default: default).")
  private String weights = "default";

  @Option(
      names = "--limit",
      paramLabel = "N",
      description = "The most derivations to show, best first (default: 20).")
  private int limit = 20;

  @Option(names = "--dot", description = "Prints a graph for Graphviz.")
  private boolean dot;

  @Option(names = "--json", description = "Prints one JSON object.")
  private boolean json;

  @Mixin private SetOption set = new SetOption();

  @Override
  public void run(Invocation call) throws IOException {
    if (dot && json) {
      throw new UsageException("give either --dot or --json");
    }
    if (limit < 1) {
      throw new UsageException("--limit must be 1 or more, not " + limit);
    }
    try (ModelSnapshot snapshot = call.service(Models.class).open(model)) {
      int pair = indexOf(snapshot.provenance());
      ForestViewer.View view =
          call.service(ForestViewer.class)
              .view(snapshot, pair, weights, settings(call, snapshot), limit, call.work());
      ForestReport report =
          new ForestReport(
              snapshot.vocabulary(), snapshot.table().schema(), snapshot.corpus().pair(pair), view);
      if (dot) {
        report.printDot(call.out());
      } else if (json) {
        report.printJson(call.out());
      } else {
        report.printText(call.out());
      }
    }
  }

  private Settings settings(Invocation call, ModelSnapshot snapshot) {
    Catalogue catalogue = call.service(Catalogue.class);
    Settings settings =
        LearnStep.settings(snapshot, set.only(LearnStep.STAGE), call.services(), catalogue);
    Map<Class<?>, List<String>> used =
        new LinkedHashMap<>(
            call.service(Stage.class, LearnStep.STAGE).plan(settings, Set.of()).services());
    used.put(Stage.class, List.of(LearnStep.STAGE));
    catalogue.check(used, settings);
    return settings;
  }

  private int indexOf(Provenance provenance) {
    if (number < 1 || number > provenance.given()) {
      throw new UsageException(
          "--pair must be from 1 to " + provenance.given() + ", not " + number);
    }
    int index = Arrays.binarySearch(provenance.indices(), number - 1);
    if (index < 0) {
      throw new CoppiceException(
          "pair "
              + number
              + " was skipped or held out for tuning, so it has no forest; choose another");
    }
    return index;
  }
}
