package org.coppice.contracts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.coppice.api.Settings;
import org.coppice.api.decode.Query;
import org.coppice.api.decode.Search;
import org.coppice.api.model.Model;
import org.coppice.api.pipeline.ModelExporter;
import org.coppice.api.pipeline.ModelImporter;
import org.coppice.core.artefact.WeightSets;
import org.junit.jupiter.api.Test;

/**
 * What every {@link ModelImporter} must do. The test's services need a decoder named {@code chart}.
 */
public abstract class ModelImporterContract extends ServiceContract<ModelImporter> {
  /**
   * Writes a system that translates "жcat" as "cat" into an empty folder, and returns its
   * configuration. {@link #exported} does so with an exporter.
   */
  protected abstract Path write(Path folder) throws IOException;

  /** The configuration of such a system, as an exporter writes it. */
  protected final Path exported(ModelExporter exporter, Path folder) throws IOException {
    try (ToyModel model = new ToyModel(emptyFolder(), services())) {
      return folder.resolve(
          exporter.exportModel(model, WeightSets.DEFAULT, folder, services(), work(1)));
    }
  }

  @Test
  void makesAModelThatTranslates() throws IOException {
    try (ToyModel imported = emptyModel()) {
      service().importModel(write(emptyFolder()), imported, services(), work(1));

      Model model = imported.model();
      Search search =
          imported.search(
              model,
              WeightSets.read(imported, WeightSets.DEFAULT, model.features()),
              Settings.NONE);
      int[] best =
          search.decode(Query.best(new int[] {model.vocabulary().id("жcat")})).get(0).words();
      assertThat(model.vocabulary().words(best)).containsExactly("cat");
      assertThat(services().openLeases()).as("leases left open").isZero();
    }
  }

  @Test
  void namesAConfigurationThatIsMissingOrMalformed() throws IOException {
    Path malformed = Files.writeString(emptyFolder().resolve("malformed"), "this is no system\n");

    for (Path file : List.of(malformed, malformed.resolveSibling("missing"))) {
      try (ToyModel model = emptyModel()) {
        assertNames(file, () -> service().importModel(file, model, services(), work(1)));
      }
    }
  }

  private ToyModel emptyModel() throws IOException {
    ToyModel model = new ToyModel(emptyFolder(), services());
    model.artefacts().forEach(artefact -> model.remove(artefact.name()));
    return model;
  }
}
