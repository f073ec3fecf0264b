package org.coppice.api.generation;

import java.util.List;

/**
 * What a generator made of a bag.
 *
 * @param fragments the words of each part, which together use every entry once; one part if
 *     complete
 * @param combinations how many ordered pairs of signs it gave to the grammar
 * @param rewrites how many moves it made, if it works by moves
 * @param steps empty unless a trace was asked for
 */
public record Generation(
    Outcome outcome,
    List<List<String>> fragments,
    long combinations,
    int rewrites,
    List<Violation> violations,
    List<TraceStep> steps) {
  /** How the search ended. */
  public enum Outcome {
    /** The whole bag is one sign of the start category. */
    COMPLETE,
    /** The generator has nothing left to try. */
    FRAGMENTS,
    /** The generator used up its budget. */
    OVER_BUDGET
  }

  /** Copies the lists. */
  public Generation {
    fragments = List.copyOf(fragments);
    violations = List.copyOf(violations);
    steps = List.copyOf(steps);
  }

  /** Whether the result is a sentence. */
  public boolean isComplete() {
    return outcome == Outcome.COMPLETE;
  }
}
