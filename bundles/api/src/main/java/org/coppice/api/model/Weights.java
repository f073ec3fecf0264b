package org.coppice.api.model;

import org.osgi.annotation.versioning.ProviderType;

/** Weights by the ids of a {@link FeatureSpace}. Safe to read from many threads. */
@ProviderType
public interface Weights {
  /** The weight of a dense feature. */
  double dense(int index);

  /** The weight of a sparse feature, which is 0 if it has none. */
  double sparse(long id);

  /** Gives the weights of the first {@code count} of these sparse features, which can be faster. */
  default void sparse(long[] ids, int count, double[] weights) {
    for (int i = 0; i < count; i++) {
      weights[i] = sparse(ids[i]);
    }
  }

  /** Whether any sparse weight may differ from 0. If not, sparse features are not computed. */
  boolean hasSparse();
}
