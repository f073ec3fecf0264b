package org.coppice.api.text;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.coppice.api.Settings;
import org.coppice.api.Work;
import org.coppice.api.corpus.AlignedCorpus;
import org.coppice.api.grammar.RuleTable;
import org.osgi.annotation.versioning.ConsumerType;

/** Service: learns which known words can stand in for one that no rule translates. Thread-safe. */
@ConsumerType
public interface UnknownWords {
  /** Finds stand-ins. Immutable and thread-safe. */
  @ConsumerType
  interface StandIns {
    /** Leaves every word as it is. */
    StandIns NONE = (sentence, position) -> List.of(sentence.get(position));

    /**
     * The tokens to translate in place of one of a sentence's: itself, if a rule translates it or
     * nothing better is known. Never empty.
     */
    List<String> of(List<String> sentence, int position);

    /** A sentence with the stand-ins of all its tokens. */
    default List<String> rewrite(List<String> sentence) {
      return IntStream.range(0, sentence.size())
          .mapToObj(at -> of(sentence, at))
          .flatMap(List::stream)
          .toList();
    }
  }

  /** Learns from a corpus and its rules, and writes all that {@link #open} needs into a folder. */
  void train(AlignedCorpus corpus, RuleTable table, Path folder, Settings settings, Work work)
      throws IOException;

  /** Opens what {@link #train} wrote. The vocabulary and the table may have grown since. */
  StandIns open(Path folder, Vocabulary vocabulary, RuleTable table, Settings settings)
      throws IOException;
}
