package org.coppice.api.model;

import org.osgi.annotation.versioning.ProviderType;

/** Takes the values of one {@link Features}. It may weigh them at once, or keep them. */
@ProviderType
public interface Accumulator {
  /** The bits of a sparse key that count. */
  int KEY_BITS = 58;

  /** Adds to the dense feature with this index in {@link Features#denseNames}. */
  void dense(int index, double value);

  /** Adds to a sparse feature. The low {@value #KEY_BITS} bits of the key identify it. */
  void sparse(long key, double value);
}
