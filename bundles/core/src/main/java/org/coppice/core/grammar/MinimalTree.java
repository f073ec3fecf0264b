package org.coppice.core.grammar;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A node of a pair's minimal tree (Zhang, Gildea and Chiang, 2008). The nodes are the tight phrase
 * pairs that no other one partly overlaps from the left, so monotone runs branch left. The root is
 * widened to both whole sentences, and is the only node of a pair without links.
 *
 * @param children in source order
 */
public record MinimalTree(Bispan span, List<MinimalTree> children) {
  /** The tree of a pair. */
  public static MinimalTree of(Bispans bispans) {
    return new MinimalTree(Bispan.whole(bispans.pair()), new ShiftReduce(bispans).childrenOfRoot());
  }

  /** The spans of the children, which are the gaps of this node's rule. */
  public List<Bispan> gaps() {
    List<Bispan> gaps = new ArrayList<>(children.size());
    children.forEach(child -> gaps.add(child.span));
    return gaps;
  }

  /** This node and all below it, each after its children. */
  public List<MinimalTree> nodes() {
    List<MinimalTree> nodes = new ArrayList<>(List.of(this));
    for (int i = 0; i < nodes.size(); i++) {
      nodes.addAll(nodes.get(i).children);
    }
    Collections.reverse(nodes);
    return nodes;
  }
}
