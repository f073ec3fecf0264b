package org.coppice.api.matrix;

import org.osgi.annotation.versioning.ConsumerType;

/** Service: multiplies the matrices of a neural network in training. Thread-safe. */
@ConsumerType
public interface MatrixLibrary {
  /**
   * A new multiplier, which keeps only its caller's thread busy.
   *
   * @throws org.coppice.api.CoppiceException if the library cannot run on this machine
   */
  Multiplier multiplier();
}
