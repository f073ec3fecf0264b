package org.coppice.api.grammar;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.coppice.api.Settings;
import org.coppice.api.Work;
import org.coppice.api.corpus.AlignedCorpus;
import org.coppice.api.corpus.AlignedPair;
import org.coppice.api.syntax.Tree;
import org.osgi.annotation.versioning.ConsumerType;

/** Service: extracts and scores the rules of a corpus. Thread-safe. */
@ConsumerType
public interface GrammarExtractor {
  /** Writes every rule to the sink. Memory stays bounded: the rest goes to the scratch folder. */
  void extract(AlignedCorpus corpus, RuleSink sink, Settings settings, Work work)
      throws IOException;

  /** Counts the rules of single pairs. It belongs to one thread. */
  @ConsumerType
  interface PairCounter {
    /**
     * What a pair gives to a table before pruning: its rules, with links and without scores. Their
     * counts are those of a corpus of this pair alone. Subtract them from the table's to leave the
     * pair out, or add them to learn it. Rules share a target total when their labels and target
     * sides are the same but for the order of the gaps.
     */
    List<Rule> count(AlignedPair pair);
  }

  /** A counter that agrees with {@link #extract}, if words and links are all that it needs. */
  default Optional<PairCounter> pairCounter(Settings settings) {
    return Optional.empty();
  }

  /**
   * The settings that give the table as the method's paper defines it, without pruning, smoothing
   * or further rules. The {@code extract} command lays the user's settings over these.
   */
  default Settings published() {
    return Settings.NONE;
  }

  /** Whether the rules come from the target sentences' trees. */
  default boolean needsTrees() {
    return false;
  }

  /**
   * Extracts with trees, which an extractor that does not need them ignores.
   *
   * @param trees for each pair, a tree with a leaf for each target word, or {@link Tree#EMPTY} to
   *     skip the pair. The list may read them from disk on demand, and must be thread-safe
   */
  default void extract(
      AlignedCorpus corpus, List<Tree> trees, RuleSink sink, Settings settings, Work work)
      throws IOException {
    extract(corpus, sink, settings, work);
  }
}
