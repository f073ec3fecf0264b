package org.coppice.api.rescore;

import java.util.List;
import org.coppice.api.corpus.AlignedPair;
import org.coppice.api.model.Features;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Features that were trained once, and should not argue against what a user has taught the model
 * since. Return one from {@link org.coppice.api.model.FeatureFunction#bind}.
 */
@ConsumerType
public interface CorrectableFeatures extends Features {
  /** The features to use in a model that has these corrections, which come oldest first. */
  Features corrected(List<AlignedPair> corrections);
}
