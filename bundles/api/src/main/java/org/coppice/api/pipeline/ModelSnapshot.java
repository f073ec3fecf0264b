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

  /** Whether the folder still holds this version. */
  boolean isLatest();

  /** Whether none of the services that opened its parts has been replaced or has gone. */
  boolean isCurrent();
}
