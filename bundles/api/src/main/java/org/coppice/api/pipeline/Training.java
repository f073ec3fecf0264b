package org.coppice.api.pipeline;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.coppice.api.Progress;
import org.coppice.api.UsageException;
import org.osgi.annotation.versioning.ProviderType;

/** Service: runs pipelines as jobs. Thread-safe. */
@ProviderType
public interface Training {
  /** The names of the pipelines that are installed, sorted. */
  List<String> pipelines();

  /** The installed pipeline of this name. */
  Pipeline pipeline(String name) throws IOException;

  /** Reads a pipeline from a YAML file. */
  Pipeline pipeline(Path file) throws IOException;

  /**
   * Checks a whole request, and runs nothing.
   *
   * @throws UsageException if a name, a setting or the order of the steps is wrong
   */
  void check(TrainingRequest request) throws IOException;

  /**
   * {@linkplain #check Checks} a request, locks its model, and starts it on a thread of its own.
   */
  Job start(TrainingRequest request, Progress progress) throws IOException;

  /** The jobs that run, and the latest that have ended, oldest first. */
  List<Job> jobs();
}
