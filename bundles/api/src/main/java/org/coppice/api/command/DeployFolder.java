package org.coppice.api.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** Service: tells what became of the jars in the folder of plug-ins. Thread-safe. */
@ProviderType
public interface DeployFolder {
  /**
   * One jar.
   *
   * @param working whether it is started, with all its components satisfied
   * @param report what it provides or what it lacks, worded to follow the file's name
   * @param revision a number that changes when the jar is updated
   */
  record Entry(Path file, boolean working, String report, long revision) {}

  /** The folder, unless the host watches none. */
  Optional<Path> path();

  /** The jars as they stand now, by name. A jar that was just dropped is not yet working. */
  List<Entry> entries();
}
