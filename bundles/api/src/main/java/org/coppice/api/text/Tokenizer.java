package org.coppice.api.text;

import java.io.IOException;
import java.nio.file.Path;
import org.coppice.api.Settings;
import org.coppice.api.Work;
import org.osgi.annotation.versioning.ConsumerType;

/** Service: learns how to split and case the text of one language. Thread-safe. */
@ConsumerType
public interface Tokenizer {
  /**
   * Learns from one side of a corpus, and writes all that {@link #open} needs.
   *
   * @param lines the text; it may be read more than once
   * @param language a BCP 47 tag, or {@code und}
   * @param folder an existing, empty folder
   */
  void train(Iterable<String> lines, String language, Path folder, Settings settings, Work work)
      throws IOException;

  /** Opens what {@link #train} wrote. */
  TextCodec open(Path folder) throws IOException;
}
