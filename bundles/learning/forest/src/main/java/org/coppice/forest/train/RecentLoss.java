package org.coppice.forest.train;

import org.coppice.api.Progress;

/** The points within one epoch: each is the mean loss of the pairs since the point before it. */
final class RecentLoss {
  static final String CURVE = "recent loss";
  private static final int POINTS = 20;

  private final Progress progress;
  private final int epoch;
  private final int size;
  private long pairs;
  private double loss;

  /** Starts after so many of the epoch's pairs, which have this summed loss. */
  RecentLoss(Progress progress, int epoch, int size, long pairs, double loss) {
    this.progress = progress;
    this.epoch = epoch;
    this.size = size;
    this.pairs = pairs;
    this.loss = loss;
  }

  /** Takes the pairs that the epoch has finished, and their summed loss. */
  void reached(long pairsNow, double lossNow) {
    if (pairsNow * POINTS / size > pairs * POINTS / size) {
      double step = epoch - 1 + (double) pairsNow / size;
      progress.measure(CURVE, step, (lossNow - loss) / (pairsNow - pairs));
      pairs = pairsNow;
      loss = lossNow;
    }
  }
}
