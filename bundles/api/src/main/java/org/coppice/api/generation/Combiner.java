package org.coppice.api.generation;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A grammar as generators see it: every rule has two daughters. It serves one bag, and one thread
 * at a time.
 */
@ProviderType
public interface Combiner {
  /** The signs that rules make of these two in this order, and all that unary rules add. */
  List<Sign> combine(Sign left, Sign right);

  /** Whether a sign has the grammar's start category. */
  boolean isSentence(Sign sign);
}
