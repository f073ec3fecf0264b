package org.coppice.commands.learning;

import java.io.IOException;
import java.nio.file.Path;
import org.coppice.api.Services;
import org.coppice.api.UsageException;
import org.coppice.api.command.Invocation;
import org.coppice.api.command.Subcommand;
import org.coppice.api.learn.ForestViewer;
import org.coppice.api.pipeline.Catalogue;
import org.coppice.api.pipeline.ModelSnapshot;
import org.coppice.api.pipeline.Models;
import org.coppice.core.front.ForestLearning;
import org.coppice.core.front.PairNumbers;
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
      int pair = new PairNumbers(snapshot.provenance()).index(number);
      ForestViewer.View view =
          new ForestLearning(call.services(), call.service(Catalogue.class))
              .view(snapshot, pair, weights, set.only(LearnStep.STAGE), limit, call.work());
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
}
