package org.coppice.api.grammar;

import java.io.IOException;
import java.util.List;
import org.coppice.api.Settings;
import org.coppice.api.Work;
import org.coppice.api.corpus.AlignedCorpus;
import org.coppice.api.syntax.Tree;
import org.osgi.annotation.versioning.ConsumerType;

/** Service: extracts and scores the rules of a corpus. Thread-safe. */
@ConsumerType
public interface GrammarExtractor {
  /** Writes every rule to the sink. Memory stays bounded: the rest goes to the scratch folder. */
  void extract(AlignedCorpus corpus, RuleSink sink, Settings settings, Work work)
      throws IOException;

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
