package org.coppice.api.pipeline;

import java.io.IOException;
import java.nio.file.Path;
import org.osgi.annotation.versioning.ProviderType;

/** Service: opens and writes model folders. Thread-safe. */
@ProviderType
public interface Models {
  /** Opens a model. Only its manifest is read at once. */
  ModelSnapshot open(Path folder) throws IOException;

  /**
   * Starts a change to an existing model. It is refused while another writer is at work.
   *
   * @param label what the model's history calls the change, such as {@code add}
   */
  ModelUpdate update(Path folder, String label) throws IOException;

  /** Starts a model from nothing. One that the folder holds stays whole until the commit. */
  ModelUpdate create(Path folder, String label) throws IOException;

  /**
   * Copies the version of a model that a folder holds now, and replaces any model at {@code to}.
   * Where the file system allows it, the two share their files through hard links.
   */
  void copy(Path from, Path to) throws IOException;
}
