package org.coppice.api.grammar;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.coppice.api.CoppiceException;
import org.coppice.api.Settings;
import org.coppice.api.Work;
import org.coppice.api.corpus.AlignedCorpus;
import org.coppice.api.corpus.AlignedPair;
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

  /**
   * Counts more pairs into a table, so that it scores as if they had been in its corpus. Existing
   * files may be deleted but are never written into, so the folder may hold hard links to a table
   * that is in use. A failure may leave the folder unusable.
   *
   * @param counters makes counters with the settings that the table was extracted with
   * @throws CoppiceException if the table cannot take pairs
   */
  default void add(
      Path folder,
      List<AlignedPair> pairs,
      Supplier<GrammarExtractor.PairCounter> counters,
      Work work)
      throws IOException {
    throw new CoppiceException(
        "this rule store cannot take new pairs; train the model again with them");
  }

  /**
   * Counts the pairs that were held out for tuning into a table that was just written. A store that
   * does not must ignore them; one that does must also implement {@link #openWithoutHeldOut}.
   *
   * @param counters as for {@link #add}
   * @return whether it did
   */
  default boolean addHeldOut(
      Path folder,
      List<AlignedPair> pairs,
      Supplier<GrammarExtractor.PairCounter> counters,
      Work work)
      throws IOException {
    return false;
  }

  /** Opens a table as if {@link #addHeldOut} had not been called, for tuning on those pairs. */
  default RuleTable openWithoutHeldOut(Path folder, Settings settings) throws IOException {
    return open(folder, settings);
  }

  /**
   * The pairs that {@link #add} counted into a table and {@link #remove} can take out, oldest
   * first.
   */
  default List<AlignedPair> addedPairs(Path folder) throws IOException {
    return List.of();
  }

  /**
   * Takes added pairs out of a table, so that it scores as if they had never been added. It treats
   * the folder's files as {@link #add} does.
   *
   * @param positions their places among the {@link #addedPairs}, from 0
   * @param counters as for {@link #add}
   */
  default void remove(
      Path folder,
      Set<Integer> positions,
      Supplier<GrammarExtractor.PairCounter> counters,
      Work work)
      throws IOException {
    throw new CoppiceException("this rule store cannot take pairs back");
  }
}
