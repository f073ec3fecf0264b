package org.coppice.api.decode;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/** A decoder bound to a model and weights. Many threads may call it at once. */
@ConsumerType
public interface Search {
  /** The best translations, best first: at least one, and at most as many as the query asks. */
  List<Hypothesis> decode(Query query);
}
