package org.coppice.align;

import org.coppice.api.corpus.Links;

/**
 * Ways to join the links of two directions (Koehn et al. 2005, "Edinburgh system description for
 * the 2005 IWSLT speech translation evaluation").
 */
public enum Symmetrisation {
  /** Grows the intersection, then adds links between two unlinked words. */
  GROW_DIAG_FINAL_AND,
  /** Grows the intersection, then adds links with an unlinked word. */
  GROW_DIAG_FINAL,
  /** Grows the intersection by neighbouring links that have an unlinked word. */
  GROW_DIAG,
  /** The links of both directions. */
  INTERSECT,
  /** The links of either direction. */
  UNION,
  /** At most one link for each target word. */
  FORWARD,
  /** At most one link for each source word. */
  REVERSE;

  /** The partner of a word that has none. */
  static final int UNLINKED = -1;

  /**
   * Joins two directions.
   *
   * @param sourceOf each target word's partner
   * @param targetOf each source word's partner
   */
  Links join(int[] sourceOf, int[] targetOf) {
    LinkGrid grid = new LinkGrid(sourceOf, targetOf);
    grid.addIf(
        (source, target) ->
            switch (this) {
              case UNION -> true;
              case FORWARD -> sourceOf[target] == source;
              case REVERSE -> targetOf[source] == target;
              default -> sourceOf[target] == source && targetOf[source] == target;
            });
    if (this == GROW_DIAG || this == GROW_DIAG_FINAL || this == GROW_DIAG_FINAL_AND) {
      grid.grow();
    }
    if (this == GROW_DIAG_FINAL) {
      grid.addIf(grid::eitherUnlinked);
    } else if (this == GROW_DIAG_FINAL_AND) {
      grid.addIf(grid::bothUnlinked);
    }
    return grid.links();
  }
}
