package org.coppice.api.decode;

import org.coppice.api.Settings;
import org.coppice.api.model.Model;
import org.coppice.api.model.Weights;
import org.osgi.annotation.versioning.ConsumerType;

/** Service: searches a model for translations. Thread-safe. */
@ConsumerType
public interface Decoder {
  /** Readies a search. It may cache scored rules, so keep it for as long as the weights hold. */
  Search prepare(Model model, Weights weights, Settings settings);
}
