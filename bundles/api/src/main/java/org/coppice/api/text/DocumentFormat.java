package org.coppice.api.text;

import java.io.IOException;
import java.nio.file.Path;
import org.coppice.api.Progress;
import org.coppice.api.corpus.CorpusSource;
import org.osgi.annotation.versioning.ConsumerType;

/** Service: fills in the missing translations of one kind of file. Thread-safe. */
@ConsumerType
public interface DocumentFormat {
  /** Whether this format should read the file. */
  boolean accepts(Path file) throws IOException;

  /**
   * Reads a file whole.
   *
   * @param source the file; as its target path, the file that the result will replace; and the
   *     translator's languages. All but the first may be unknown
   */
  Document open(CorpusSource source, Progress progress) throws IOException;

  /**
   * Whether {@link #open} keeps the work in an existing file at the target path, or else refuses
   * it. A format that does not is never asked to replace any file but its input.
   */
  default boolean updatesOutput() {
    return false;
  }
}
