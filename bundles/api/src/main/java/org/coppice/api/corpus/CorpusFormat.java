package org.coppice.api.corpus;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.coppice.api.Progress;
import org.osgi.annotation.versioning.ConsumerType;

/** Service: reads one kind of parallel file. Thread-safe. */
@ConsumerType
public interface CorpusFormat {
  /** Whether this format should read the source. */
  boolean accepts(CorpusSource source) throws IOException;

  /**
   * Streams the pairs in their order, on the calling thread. Entries that are left out are counted
   * on {@code progress}.
   */
  void read(CorpusSource source, Consumer<TextPair> pairs, Progress progress) throws IOException;

  /**
   * The files beside a named one that {@link #read} may also read, in a fixed order. Training is
   * redone when one of them changes.
   */
  default List<Path> companions(Path file) throws IOException {
    return List.of();
  }
}
