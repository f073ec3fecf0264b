package org.coppice.forest.generate;

/** What the loss of a forest is. */
public enum Objective {
  /** Minus the log of the references' share of the probability, as in the paper. */
  LIKELIHOOD,
  /** The expected cost. It is bounded, so a free translation or a bad link cannot pull far. */
  RISK
}
