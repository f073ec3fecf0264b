package org.coppice.api.lm;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.coppice.api.Work;
import org.coppice.api.text.GrowingVocabulary;
import org.coppice.api.text.Vocabulary;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Service: moves n-gram models between ARPA files and a {@link LanguageModel}'s folders.
 * Thread-safe.
 */
@ConsumerType
public interface ArpaModels {
  /**
   * Reads an ARPA file, gzipped or not, into an empty folder, and adds its words to {@code words}.
   */
  void importArpa(Path arpa, Path folder, GrowingVocabulary words, Work work) throws IOException;

  /** The words that a folder's model knows. */
  Vocabulary vocabulary(Path folder) throws IOException;

  /** Writes a folder's model as ARPA. */
  default void exportArpa(Path folder, Writer arpa) throws IOException {
    exportArpa(folder, arpa, word -> word);
  }

  /** Writes a folder's model as ARPA, with each word spelt as another toolkit needs it. */
  void exportArpa(Path folder, Writer arpa, UnaryOperator<String> spelling) throws IOException;
}
