package org.coppice.tuner.mert;

import org.coppice.core.concurrent.Workers;

/** Finds weights that pick good candidates from a pool. */
@FunctionalInterface
interface Optimiser {
  /** New weights. The result depends on the seed, and not on the number of workers. */
  double[] optimise(KBestPool pool, double[] start, long seed, Workers workers);
}
