package org.coppice.api.pipeline;

import java.io.IOException;
import java.nio.file.Path;
import org.coppice.api.Services;
import org.coppice.api.Work;
import org.osgi.annotation.versioning.ConsumerType;

/** Service: makes a model from another toolkit's. Thread-safe. */
@ConsumerType
public interface ModelImporter {
  /**
   * Reads a toolkit's configuration and the files that it names into an empty model, which then
   * scores as that toolkit does. The caller commits.
   *
   * @throws org.coppice.api.CoppiceException at an option that is malformed or not supported
   */
  void importModel(Path configuration, ModelEditor model, Services services, Work work)
      throws IOException;
}
