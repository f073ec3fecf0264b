package org.coppice.realiser.precedence;

import java.io.IOException;
import java.util.SplittableRandom;
import org.coppice.core.io.BinaryOutput;

/** Scores the pairs of a domain's items. Once it is trained, it is safe for concurrent use. */
interface PairModel {
  /** Updates a model. It belongs to one thread. */
  interface Trainer {
    /** Scores a domain, and remembers what {@link #learn} needs. */
    void score(Domain domain, PairScores scores);

    /**
     * Moves the last scores along a gradient.
     *
     * @param pace falls from 1 to 0 in the course of training
     */
    void learn(PairScores gradient, float pace);
  }

  /** Adds its scores to a table. */
  void score(Domain domain, PairScores scores);

  Trainer trainer(SplittableRandom random);

  void write(BinaryOutput out) throws IOException;
}
