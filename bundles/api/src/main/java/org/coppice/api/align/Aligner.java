package org.coppice.api.align;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.coppice.api.Settings;
import org.coppice.api.Work;
import org.coppice.api.corpus.Bitext;
import org.coppice.api.corpus.Links;
import org.coppice.api.text.Vocabulary;
import org.osgi.annotation.versioning.ConsumerType;

/** Service: learns to link the words of sentence pairs. Thread-safe. */
@ConsumerType
public interface Aligner {
  /**
   * Learns from a corpus, and writes all that {@link #open} needs.
   *
   * @param folder an existing, empty folder
   * @return the symmetrised links of each pair
   */
  List<Links> train(Bitext corpus, Path folder, Settings settings, Work work) throws IOException;

  /** Opens what {@link #train} wrote. The vocabulary may have grown since. */
  AlignmentModel open(Path folder, Vocabulary vocabulary) throws IOException;
}
