package org.coppice.api.pipeline;

import java.io.IOException;
import java.util.Set;
import org.coppice.api.Settings;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Service: one step of a pipeline. Thread-safe.
 *
 * <p>Its output is kept, and reused for as long as its settings, its input files, the artefacts
 * that it reads and the code of its services stay the same. So it must read nothing else.
 */
@ConsumerType
public interface Stage {
  /**
   * Says what {@link #run} will need and make. It is quick, and is called before any stage runs.
   *
   * @param files the names of the input files that the user gave, such as {@code trees}
   */
  StagePlan plan(Settings settings, Set<String> files);

  /** Does the work. What it writes is published only if it returns. */
  void run(StageContext context) throws IOException;
}
