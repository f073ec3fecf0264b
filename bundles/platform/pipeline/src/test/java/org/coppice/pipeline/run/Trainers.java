package org.coppice.pipeline.run;

import java.util.List;
import org.coppice.api.pipeline.Training;
import org.coppice.model.folder.ModelFolders;
import org.coppice.registry.FakeRegistry;

/** Makes a trainer outside a framework. */
public final class Trainers {
  private Trainers() {}

  public static Training of(ModelFolders models, FakeRegistry registry) {
    return new Trainer(models, registry, registry, () -> new PipelineLibrary(null, List.of()));
  }
}
