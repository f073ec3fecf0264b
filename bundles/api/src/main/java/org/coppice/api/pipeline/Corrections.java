package org.coppice.api.pipeline;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.coppice.api.CoppiceException;
import org.coppice.api.UsageException;
import org.coppice.api.Work;
import org.coppice.api.corpus.TextPair;
import org.osgi.annotation.versioning.ProviderType;

/** Service: teaches a trained model new pairs, without training it again. Thread-safe. */
@ProviderType
public interface Corrections {
  /** A pair that must not be learnt. */
  final class RefusedException extends UsageException {
    /** The message names the pair and its fault. */
    public RefusedException(String message) {
      super(message);
    }
  }

  /**
   * Links the words of the pairs, counts their rules into the table, and logs them for the next
   * training. The change is atomic and durable, and running translators use it from their next
   * request.
   *
   * @return how many pairs were learnt. One with an empty side is skipped, with a warning
   * @throws RefusedException if a translation drops, invents or breaks a placeholder or a tag. No
   *     pair is learnt then
   * @throws CoppiceException if the model cannot take pairs, or another writer is at work
   */
  int add(Path model, List<TextPair> pairs, Work work) throws IOException;

  /**
   * Takes back pairs that {@link #add} was given, with their rules and counts. The change is atomic
   * and durable. Texts are compared in NFC, white space aside. Each pair takes back its newest
   * addition only.
   *
   * <p>What a later training has learnt from a pair stays until the model is trained again, and a
   * warning says so.
   *
   * @return how many pairs were taken back. One that was never added is skipped, with a warning
   * @throws CoppiceException if none was added, or another writer is at work
   */
  int remove(Path model, List<TextPair> pairs, Work work) throws IOException;
}
