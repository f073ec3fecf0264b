package org.coppice.generator.tncb;

import java.util.List;
import org.coppice.api.generation.Sign;

/**
 * What two nodes combine into.
 *
 * @param signs the alternatives; none if the nodes are inconsistent
 * @param first the node whose words come first
 */
record Mother(List<Sign> signs, TncbNode first) {
  boolean exists() {
    return !signs.isEmpty();
  }

  String rule() {
    return signs.get(0).rule();
  }
}
