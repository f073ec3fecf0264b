package org.coppice.api.grammar;

import java.io.IOException;
import org.coppice.api.Settings;
import org.coppice.api.Work;
import org.coppice.api.corpus.AlignedCorpus;
import org.osgi.annotation.versioning.ConsumerType;

/** Service: extracts and scores the rules of a corpus. Thread-safe. */
@ConsumerType
public interface GrammarExtractor {
  /** Writes every rule to the sink. Memory stays bounded: the rest goes to the scratch folder. */
  void extract(AlignedCorpus corpus, RuleSink sink, Settings settings, Work work)
      throws IOException;
}
