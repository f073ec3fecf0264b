package org.coppice.api.pipeline;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.coppice.api.corpus.TextPair;
import org.osgi.annotation.versioning.ProviderType;

/** A model as it was when it was opened. Close it when no thread reads any more. */
@ProviderType
public interface ModelSnapshot extends ModelView, Closeable {
  /** The name of the pipeline or importer that made it. */
  String pipeline();

  /** What made it, stage by stage. */
  List<StageRecord> history();

  /** The size of an artefact's files. */
  long bytes(String artefact);

  /** The pairs that were added after training, oldest first. */
  List<TextPair> addedPairs() throws IOException;

  /**
   * Checks every file against its checksums now.
   *
   * @throws org.coppice.api.CoppiceException naming the first that is missing or damaged
   */
  void verify() throws IOException;

  /** Whether the folder still holds this version. */
  boolean isLatest();

  /**
   * Whether it is still fit for use: no service that opened a part has been replaced, and no damage
   * has come to light in a part so large that it is checked while in use.
   */
  boolean isCurrent();
}
