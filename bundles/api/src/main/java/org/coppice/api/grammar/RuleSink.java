package org.coppice.api.grammar;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/** Takes the rules of a table, from one thread at a time. */
@ConsumerType
public interface RuleSink {
  /** Called once, before any rule. */
  void begin(TableSchema schema) throws IOException;

  /**
   * Takes all the rules of one source side, best first. Each side comes once, and the order of the
   * sides is the same in every run.
   */
  void accept(List<Rule> rules) throws IOException;

  /**
   * A way to take the whole table as shards, after {@link #begin} and in place of {@link #accept}.
   */
  default Optional<TableShards> shards() {
    return Optional.empty();
  }
}
