package org.coppice.api.pipeline;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.coppice.api.CoppiceException;
import org.coppice.api.Work;
import org.coppice.api.corpus.TextPair;
import org.osgi.annotation.versioning.ProviderType;

/** Service: teaches a trained model new pairs, without training it again. Thread-safe. */
@ProviderType
public interface Corrections {
  /**
   * Links the words of the pairs, counts their rules into the table, and logs them for the next
   * training. The change is atomic and durable, and running translators use it from their next
   * request.
   *
   * @return how many pairs were learnt. One with an empty side is skipped, with a warning
   * @throws CoppiceException if the model cannot take pairs, or another writer is at work
   */
  int add(Path model, List<TextPair> pairs, Work work) throws IOException;
}
