package org.coppice.api.generation;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.coppice.api.CoppiceException;
import org.coppice.api.Progress;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/** Service: reads sign grammars. Thread-safe. */
@ConsumerType
public interface SignGrammars {
  /**
   * Reads a grammar file, gzipped or not.
   *
   * @param progress takes the warnings
   * @throws CoppiceException with the file, line and column of a mistake
   */
  SignGrammar read(Path file, @Nullable Charset encoding, Progress progress) throws IOException;
}
