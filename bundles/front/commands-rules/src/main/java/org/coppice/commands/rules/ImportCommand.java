package org.coppice.commands.rules;

import java.io.IOException;
import java.nio.file.Path;
import org.coppice.api.Services;
import org.coppice.api.command.Invocation;
import org.coppice.api.command.Subcommand;
import org.coppice.api.pipeline.ModelImporter;
import org.coppice.api.pipeline.ModelUpdate;
import org.coppice.api.pipeline.Models;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Component(scope = ServiceScope.PROTOTYPE, property = Services.NAME + "=import")
@Command(description = "Makes a tokenised model that scores as another toolkit's does.")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
public final class ImportCommand implements Subcommand {
  @ArgGroup(multiplicity = "1")
  private Toolkit toolkit;

  @Option(
      names = "--model",
      required = true,
      paramLabel = "DIR",
      description = "The folder to write.")
  private Path model;

  /** The one toolkit that was named, and its configuration. */
  static final class Toolkit {
    private String name;
    private Path configuration;

    @Option(names = "--moses", paramLabel = "FILE", description = "A chart system's moses.ini.")
    void moses(Path file) {
      name = "moses";
      configuration = file;
    }

    @Option(names = "--joshua", paramLabel = "FILE", description = "A joshua.config.")
    void joshua(Path file) {
      name = "joshua";
      configuration = file;
    }

    @Option(names = "--cdec", paramLabel = "FILE", description = "A cdec.ini.")
    void cdec(Path file) {
      name = "cdec";
      configuration = file;
    }
  }

  @Override
  public void run(Invocation call) throws IOException {
    ModelImporter importer = call.service(ModelImporter.class, toolkit.name);
    try (ModelUpdate update = call.service(Models.class).create(model, "import-" + toolkit.name)) {
      importer.importModel(toolkit.configuration, update, call.services(), call.work());
      update.commit();
    }
    call.work()
        .progress()
        .info("The model is in " + model + ". It reads and writes tokenised text.");
  }
}
