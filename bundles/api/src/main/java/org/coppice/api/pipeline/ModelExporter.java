package org.coppice.api.pipeline;

import java.io.IOException;
import java.nio.file.Path;
import org.coppice.api.Services;
import org.coppice.api.Work;
import org.osgi.annotation.versioning.ConsumerType;

/** Service: writes a model as another toolkit's system. Thread-safe. */
@ConsumerType
public interface ModelExporter {
  /**
   * Writes the grammar, glue rules, language models, weights and configuration. Whatever the
   * toolkit cannot express is named in a warning.
   *
   * @param weights the name of a weight set
   * @param folder an existing, empty folder
   * @return the name of the configuration file, which the {@link ModelImporter} of this name reads
   */
  String exportModel(ModelView model, String weights, Path folder, Services services, Work work)
      throws IOException;
}
