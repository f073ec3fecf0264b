package org.coppice.forest.operators;

import java.util.List;
import org.coppice.api.corpus.Links;
import org.coppice.api.learn.ForestOperator;
import org.coppice.api.learn.Node;
import org.jspecify.annotations.Nullable;

/** Builds reference nodes from the word links. */
final class ReferenceNodes {
  private ReferenceNodes() {}

  /**
   * The reference node over a source span, with the narrowest target span that holds its children
   * and its links. Null if a link leaves that bi-span, or the table lacks the rule.
   */
  static @Nullable Node around(ForestOperator.Site site, int start, int end, List<Node> children) {
    int first = Integer.MAX_VALUE;
    int last = -1;
    for (Node child : children) {
      first = Math.min(first, child.targetStart());
      last = Math.max(last, child.targetEnd() - 1);
    }
    Links links = site.links();
    for (int link = firstLink(links, start);
        link < links.size() && links.source(link) < end;
        link++) {
      first = Math.min(first, links.target(link));
      last = Math.max(last, links.target(link));
    }
    Node node = last < 0 ? null : site.reference(start, end, first, last + 1, children);
    return node == null || isConsistent(links, node) ? node : null;
  }

  /** Proposes the site's node over other children, if the table has that rule. */
  static void proposeWith(ForestOperator.Site site, List<Node> children) {
    Node old = site.node();
    Node node =
        site.reference(old.start(), old.end(), old.targetStart(), old.targetEnd(), children);
    if (node != null) {
      site.propose(node);
    }
  }

  private static int firstLink(Links links, int source) {
    int low = 0;
    int high = links.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (links.source(middle) < source) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private static boolean isConsistent(Links links, Node node) {
    for (int link = 0; link < links.size(); link++) {
      int source = links.source(link);
      int target = links.target(link);
      if (target >= node.targetStart()
          && target < node.targetEnd()
          && (source < node.start() || source >= node.end())) {
        return false;
      }
    }
    return true;
  }
}
