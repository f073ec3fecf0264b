package org.coppice.api.generation;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.coppice.api.CoppiceException;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/** A grammar that reads bags and spells the result. Immutable and thread-safe. */
@ProviderType
public interface GenerationGrammar {
  /** A bag that has been read, whose signs are still to be made. Any thread may make them. */
  @ProviderType
  interface PendingBag {
    /** The line, from 1, where it starts. */
    long line();

    /**
     * Makes the signs; there is no bag on an empty line.
     *
     * @throws CoppiceException if the bag is malformed, which does not affect the others
     */
    Optional<Bag> instantiate();
  }

  /**
   * The bags of a stream, gzipped or not, each as soon as it has arrived. The caller closes the
   * stream, and one thread iterates.
   *
   * @param name what errors call the stream
   */
  Iterator<PendingBag> bags(InputStream in, String name, @Nullable Charset encoding)
      throws IOException;

  /** Writes generated words as text, or as tokens between spaces. */
  String spell(List<String> words, boolean tokenized);
}
