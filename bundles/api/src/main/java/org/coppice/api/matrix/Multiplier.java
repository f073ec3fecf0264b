package org.coppice.api.matrix;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * Multiplies matrices, each an array of one or more rows of one length. The product overwrites
 * {@code c}, which shares no row with a factor. Equal factors give equal products on one machine.
 * It belongs to one thread at a time.
 */
@ConsumerType
public interface Multiplier {
  /** Computes c = a b. */
  void multiply(float[][] a, float[][] b, float[][] c);

  /** Computes c = a′ b, where a′ is the transpose. */
  void multiplyFirstTransposed(float[][] a, float[][] b, float[][] c);

  /** Computes c = a b′, where b′ is the transpose. */
  void multiplySecondTransposed(float[][] a, float[][] b, float[][] c);
}
