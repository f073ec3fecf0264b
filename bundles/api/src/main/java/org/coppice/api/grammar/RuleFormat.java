package org.coppice.api.grammar;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import org.coppice.api.CoppiceException;
import org.coppice.api.UsageException;
import org.coppice.api.Work;
import org.coppice.api.text.GrowingVocabulary;
import org.coppice.api.text.Vocabulary;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Service: writes and reads the rules of another toolkit, a line for each. Thread-safe.
 *
 * <p>Words that would be taken for syntax are escaped, once and reversibly. With {@code escaped},
 * the vocabulary's words already hold the format's escapes, which are left alone in both
 * directions.
 */
@ConsumerType
public interface RuleFormat {
  /** A sink that prints its rules to {@code out}, which it neither flushes nor closes. */
  RuleSink writer(Writer out, Vocabulary words, boolean escaped);

  /**
   * Reads a file, gzipped or not and in any order, in bounded memory. The rules of a source side
   * reach the sink in the order of their lines.
   *
   * <p>The first label is {@code X}. A score without a name is called by its position: {@code 0},
   * {@code 1} and so on. Scores are the values that the toolkit multiplies by its weights.
   *
   * @throws CoppiceException at a line that is malformed or unsupported
   */
  default void read(Path file, GrowingVocabulary words, boolean escaped, RuleSink sink, Work work)
      throws IOException {
    throw new UsageException("rules can be written in this format, but not read");
  }
}
