package org.coppice.api.grammar;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Path;
import org.osgi.annotation.versioning.ConsumerType;

/** Builds a table from shards, which are written side by side and perhaps on other machines. */
@ConsumerType
public interface TableShards {
  /** Starts shards. Thread-safe. */
  @ConsumerType
  @FunctionalInterface
  interface Format extends Serializable {
    /**
     * Starts a shard in an empty folder. It takes source sides in ascending order, and no pairs.
     */
    RuleStore.Writer create(Path folder) throws IOException;
  }

  /** How the shards are written. */
  Format format();

  /**
   * Takes the next committed shard, whose source sides follow those of all earlier ones. It may
   * move the files away.
   *
   * @param rules how many rules the shard holds
   */
  void append(Path folder, long rules) throws IOException;
}
