package org.coppice.shell;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.coppice.api.Services;
import org.coppice.api.command.Invocation;
import org.coppice.api.command.Subcommand;
import org.coppice.api.model.FeatureFunction;
import org.coppice.api.pipeline.Artefact;
import org.coppice.api.pipeline.ModelSnapshot;
import org.coppice.api.pipeline.ModelUpdate;
import org.coppice.api.pipeline.Models;
import org.coppice.core.artefact.WeightSets;
import org.coppice.shell.report.Table;
import org.coppice.shell.report.Units;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Lists and deletes weight sets. It binds no feature, so it works without their plug-ins. */
@Component(scope = ServiceScope.PROTOTYPE, property = Services.NAME + "=weights")
@Command(
    description = "Lists a model's weight sets with the templates that they need, or deletes one.")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
public final class WeightsCommand implements Subcommand {
  @Option(names = "--model", required = true, paramLabel = "DIR", description = "The model folder.")
  private Path model;

  @Option(
      names = "--delete",
      paramLabel = "WEIGHTS",
      description = "The set to delete. If it is default, dense takes its place.")
  private @Nullable String doomed;

  @Override
  public void run(Invocation call) throws IOException {
    if (doomed == null) {
      list(call);
      return;
    }
    try (ModelUpdate update = call.service(Models.class).update(model, "weights")) {
      WeightSets.delete(update, doomed);
      update.commit();
    }
    call.out()
        .println(
            "Deleted the weights "
                + doomed
                + (doomed.equals(WeightSets.DEFAULT) ? "; a copy of dense takes their place" : ""));
  }

  private void list(Invocation call) throws IOException {
    List<String> installed = call.services().names(FeatureFunction.class);
    Table table = new Table("lrl", "weights", "size", "sparse templates");
    try (ModelSnapshot snapshot = call.service(Models.class).open(model)) {
      for (String name : WeightSets.names(snapshot)) {
        table.add(
            name,
            Units.bytes(snapshot.bytes(Artefact.member(Artefact.WEIGHTS, name))),
            WeightSets.contents(snapshot, name).orElseThrow().usedTemplates().stream()
                .map(
                    template ->
                        installed.contains(template) ? template : template + " (not installed)")
                .collect(Collectors.joining(", ")));
      }
    }
    table.lines().forEach(call.out()::println);
  }
}
