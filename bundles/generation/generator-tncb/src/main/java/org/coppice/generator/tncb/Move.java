package org.coppice.generator.tncb;

import java.util.List;

/**
 * A move that is known to leave every well-formed part well-formed.
 *
 * @param values those of the new node, and then of each node that the move disrupts, upwards
 */
record Move(TncbNode mover, TncbNode site, List<Mother> values) {
  boolean isConjunction() {
    return values.size() == 1;
  }
}
