package org.coppice.api.grammar;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import org.coppice.api.Settings;
import org.coppice.api.Work;
import org.coppice.api.corpus.AlignedCorpus;
import org.osgi.annotation.versioning.ConsumerType;

/** Service: keeps rule tables on disk. Thread-safe. */
@ConsumerType
public interface RuleStore {
  /** A table being written. Closing it without {@link #commit} leaves no table. */
  @ConsumerType
  interface Writer extends RuleSink, Closeable {
    /**
     * Keeps the corpus that the rules came from, so that a rule can show its sentences and the
     * table can take new pairs. Call it at most once, before {@link #commit}.
     */
    default void keepPairs(AlignedCorpus corpus) throws IOException {}

    /** Makes the table whole and durable. */
    void commit() throws IOException;
  }

  /** Starts a table in an empty folder. */
  Writer create(Path folder, Settings settings, Work work) throws IOException;

  /** Opens a table without loading it. The caller closes it. */
  RuleTable open(Path folder, Settings settings) throws IOException;
}
