package org.coppice.api.pipeline;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import org.osgi.annotation.versioning.ProviderType;

/** A change to a model folder. It holds the folder's one writer's lock until it is closed. */
@ProviderType
public interface ModelUpdate extends ModelEditor, Closeable {
  /** An empty folder for temporary files, which closing removes. */
  Path scratch() throws IOException;

  /** Publishes the change, atomically and durably. Closing without this discards it. */
  void commit() throws IOException;
}
