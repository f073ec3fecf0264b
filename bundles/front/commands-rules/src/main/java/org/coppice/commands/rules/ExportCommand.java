package org.coppice.commands.rules;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.coppice.api.CoppiceException;
import org.coppice.api.Progress;
import org.coppice.api.Services;
import org.coppice.api.command.Invocation;
import org.coppice.api.command.Subcommand;
import org.coppice.api.pipeline.ModelExporter;
import org.coppice.api.pipeline.ModelSnapshot;
import org.coppice.api.pipeline.ModelView;
import org.coppice.api.pipeline.Models;
import org.coppice.core.artefact.WeightSets;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Component(scope = ServiceScope.PROTOTYPE, property = Services.NAME + "=export")
@Command(description = "Writes a model as a system for Moses, Joshua or cdec.")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
public final class ExportCommand implements Subcommand {
  @Option(names = "--model", required = true, paramLabel = "DIR", description = "The model folder.")
  private Path model;

  @Option(
      names = "--format",
      required = true,
      paramLabel = "NAME",
      description = "moses, joshua or cdec.")
  private String format;

  @Option(
      names = "--output",
      required = true,
      paramLabel = "DIR",
      description = "A new or empty folder for the system's files.")
  private Path output;

  @Option(
      names = "--weights",
      paramLabel = "NAME",
      description = "The weight set (default: dense, which tuning wrote).")
  private @Nullable String weights;

  @Override
  public void run(Invocation call) throws IOException {
    ModelExporter exporter = call.service(ModelExporter.class, format);
    if (Files.exists(output) && !(Files.isDirectory(output) && files(output).isEmpty())) {
      throw new CoppiceException(output + ": exists and is not an empty folder; name a new one");
    }
    try (ModelSnapshot snapshot = call.service(Models.class).open(model)) {
      String set = weights == null ? usualWeights(snapshot, call.work().progress()) : weights;
      Files.createDirectories(output);
      try {
        String configuration =
            exporter.exportModel(snapshot, set, output, call.services(), call.work());
        call.work()
            .progress()
            .info("The system is " + output.resolve(configuration) + ". Run it from that folder.");
      } catch (IOException | RuntimeException e) {
        for (Path partial : files(output)) {
          Files.delete(partial);
        }
        throw e;
      }
    }
  }

  private static String usualWeights(ModelView model, Progress progress) throws IOException {
    if (!WeightSets.names(model).contains(WeightSets.DENSE)) {
      return WeightSets.DEFAULT;
    }
    if (WeightSets.read(model, WeightSets.DEFAULT, model.model().features()).hasSparse()) {
      progress.warn("the sparse weights of forest training are not exported; the dense ones are");
    }
    return WeightSets.DENSE;
  }

  private static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.toList();
    }
  }
}
