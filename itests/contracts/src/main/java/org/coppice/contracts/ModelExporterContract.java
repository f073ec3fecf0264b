package org.coppice.contracts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.coppice.api.CoppiceException;
import org.coppice.api.pipeline.Artefact;
import org.coppice.api.pipeline.ModelExporter;
import org.coppice.core.artefact.WeightSets;
import org.junit.jupiter.api.Test;

/** What every {@link ModelExporter} must do, with the model of {@link StageContract}. */
public abstract class ModelExporterContract extends ServiceContract<ModelExporter> {
  @Test
  void writesTheConfigurationThatItNamesAndLeavesTheModelAlone() throws IOException {
    Path folder = emptyFolder();
    try (ToyModel model = new ToyModel(emptyFolder(), services())) {
      List<Artefact> before = model.artefacts();

      String configuration =
          service().exportModel(model, WeightSets.DEFAULT, folder, services(), work(1));

      assertThat(folder.resolve(configuration)).startsWith(folder).isNotEmptyFile();
      assertThat(Files.readString(folder.resolve(configuration)))
          .as("a system that can be moved")
          .doesNotContain(folder.toString());
      assertThat(model.artefacts()).isEqualTo(before);
      assertThat(services().openLeases()).as("leases left open").isZero();
    }
  }

  @Test
  void writesTheSameForAnyNumberOfThreads() throws IOException {
    assertThat(hashes(export(WeightSets.DEFAULT, 3)))
        .isEqualTo(hashes(export(WeightSets.DEFAULT, 1)));
  }

  @Test
  void namesAWeightSetThatIsMissing() {
    assertThatThrownBy(() -> export("missing-weights", 1))
        .isInstanceOf(CoppiceException.class)
        .hasMessageContaining("missing-weights");
  }

  private Path export(String weights, int threads) throws IOException {
    Path folder = emptyFolder();
    try (ToyModel model = new ToyModel(emptyFolder(), services())) {
      service().exportModel(model, weights, folder, services(), work(threads));
    }
    return folder;
  }
}
