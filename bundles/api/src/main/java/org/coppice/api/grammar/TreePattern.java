package org.coppice.api.grammar;

import java.util.List;

/**
 * A tree fragment to look for in rules.
 *
 * @param symbol a word's id, or for the other kinds a label
 * @param children all the node's children in order, or none if they may be anything
 */
public record TreePattern(Kind kind, int symbol, List<TreePattern> children) {
  /** What a node of the pattern fits. */
  public enum Kind {
    /** A target word. */
    WORD,
    /** A gap with the label. */
    GAP,
    /** A gap or an inner node with the label. */
    LABEL
  }

  /** Copies the list. */
  public TreePattern {
    children = List.copyOf(children);
  }
}
