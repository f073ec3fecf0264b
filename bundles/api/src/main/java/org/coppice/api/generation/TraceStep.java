package org.coppice.api.generation;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One step of a trace, with all that is needed to draw the state after it.
 *
 * @param moved the node that was moved, shifted or reduced, as it was before the step
 * @param partner the node that it was combined with, as it was before the step
 * @param rule the rule that combined them, or an empty string
 * @param trees the state afterwards: the whole TNCB, the stack from its bottom, or the new edge
 * @param combinations how many have been tried so far
 */
public record TraceStep(
    Operation operation,
    @Nullable TraceNode moved,
    @Nullable TraceNode partner,
    String rule,
    List<TraceNode> trees,
    long combinations) {
  /** What a step does. */
  public enum Operation {
    /** Sets up the first guess. */
    START,
    /** Evaluates the undetermined nodes. */
    TEST,
    /** Deletes a maximal node and conjoins it with another. */
    CONJOIN,
    /** Deletes a maximal node and adjoins it inside another. */
    ADJOIN,
    /** Puts an entry on the stack. */
    SHIFT,
    /** Combines the top two signs of the stack. */
    REDUCE,
    /** Adds an edge to the chart. */
    EDGE
  }

  /** Copies the list. */
  public TraceStep {
    trees = List.copyOf(trees);
  }
}
