package org.coppice.api.align;

import org.coppice.api.corpus.Links;
import org.osgi.annotation.versioning.ConsumerType;

/** A trained aligner, for pairs that come later. Immutable and thread-safe. */
@ConsumerType
public interface AlignmentModel {
  /** The symmetrised links of a pair, which may hold words that training never saw. */
  Links align(int[] source, int[] target);
}
