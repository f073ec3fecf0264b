package org.coppice.api.generation;

import java.util.List;

/**
 * A node of a generator's state, at one step.
 *
 * @param id the same in every step of a trace; an entry's id is its position in the bag
 * @param text a leaf's name or a well-formed node's words; otherwise empty
 * @param category the category of its first sign, if it is well-formed; otherwise empty
 * @param children two, or none for a leaf and where the generator does not show them
 */
public record TraceNode(
    int id, State state, String text, String category, List<TraceNode> children) {
  /** What is known of a node's value. */
  public enum State {
    /** Its value is a sign. */
    WELL_FORMED,
    /** Its children do not combine. */
    INCONSISTENT,
    /** It has not been evaluated since it was disturbed. */
    UNDETERMINED
  }

  /** Copies the list. */
  public TraceNode {
    children = List.copyOf(children);
  }
}
