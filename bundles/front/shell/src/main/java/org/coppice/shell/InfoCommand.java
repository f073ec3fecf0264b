package org.coppice.shell;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.coppice.api.Services;
import org.coppice.api.command.Invocation;
import org.coppice.api.command.Subcommand;
import org.coppice.api.pipeline.Artefact;
import org.coppice.api.pipeline.ModelSnapshot;
import org.coppice.api.pipeline.Models;
import org.coppice.api.pipeline.TextTraits;
import org.coppice.shell.report.Libraries;
import org.coppice.shell.report.ModelJson;
import org.coppice.shell.report.StageSummary;
import org.coppice.shell.report.Table;
import org.coppice.shell.report.Units;
import org.coppice.shell.report.WeightReport;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Describes a model, and checks all its files. */
@Component(scope = ServiceScope.PROTOTYPE, property = Services.NAME + "=info")
@Command(description = "Shows what a model holds and how it was trained, and checks its files.")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
public final class InfoCommand implements Subcommand {
  @Option(names = "--model", required = true, paramLabel = "DIR", description = "The model folder.")
  private Path model;

  @Option(names = "--json", description = "Prints one JSON object.")
  private boolean json;

  @Override
  public void run(Invocation call) throws IOException {
    try (ModelSnapshot snapshot = call.service(Models.class).open(model)) {
      snapshot.verify();
      WeightReport weights = WeightReport.of(snapshot, call.work().progress());
      Map<String, String> libraries = Libraries.of(snapshot, call.work().progress());
      if (json) {
        ModelJson.write(snapshot, libraries, weights.dense(), call.out());
      } else {
        print(snapshot, libraries, weights, call.out());
      }
    }
  }

  private void print(
      ModelSnapshot snapshot,
      Map<String, String> libraries,
      WeightReport weights,
      PrintWriter out) {
    TextTraits text = snapshot.text();
    out.println("Model      " + model);
    out.println("Pipeline   " + snapshot.pipeline());
    out.println("Languages  " + text.sourceLanguage() + " to " + text.targetLanguage());
    out.println(
        "Text       "
            + (text.tokenized() ? "tokenised" : "as written")
            + (text.escaped() ? ", with Moses's escapes" : ""));
    if (!libraries.isEmpty()) {
      out.println(
          "Made with  "
              + libraries.entrySet().stream()
                  .map(one -> one.getKey() + " " + one.getValue())
                  .collect(Collectors.joining(", ")));
    }
    Table parts = new Table("lrll", "part", "size", "service", "settings");
    for (Artefact artefact : snapshot.artefacts()) {
      long bytes = snapshot.bytes(artefact.name());
      if (!artefact.name().equals(Artefact.TEXT)) {
        parts.add(
            artefact.name(),
            bytes == 0 ? "" : Units.bytes(bytes),
            artefact.service(),
            settings(artefact));
      }
    }
    for (List<String> section :
        List.of(parts.lines(), StageSummary.ofModel(snapshot.history()), weights.lines())) {
      if (!section.isEmpty()) {
        out.println();
        section.forEach(out::println);
      }
    }
  }

  private static String settings(Artefact artefact) {
    return artefact.settings().values().entrySet().stream()
        .filter(setting -> !setting.getKey().equals("use"))
        .map(setting -> setting.getKey() + "=" + setting.getValue())
        .collect(Collectors.joining(" "));
  }
}
