package org.coppice.neural.network;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A row for each subword of a batch, and on the way back the loss's gradient for those rows. */
final class Activations {
  final float[][] rows;
  private float @Nullable [][] gradient;

  Activations(float[][] rows) {
    this.rows = rows;
  }

  float[][] gradient() {
    return Objects.requireNonNull(gradient);
  }

  /** The first share is kept and changed, so its giver must not use it again. */
  void addGradient(float[][] share) {
    if (gradient == null) {
      gradient = share;
      return;
    }
    for (int i = 0; i < share.length; i++) {
      Rows.add(gradient[i], 1, share[i]);
    }
  }
}
