package org.coppice.forest.operators;

import java.util.ArrayList;
import java.util.List;
import org.coppice.api.grammar.Rule;
import org.coppice.api.learn.Node;
import org.jspecify.annotations.Nullable;

/** The lists of children that operators take nodes apart into. */
final class Children {
  private Children() {}

  /** The child at a symbol of a node's source side; null if that is a word. */
  static @Nullable Node at(Node node, int symbol) {
    int[] side = node.rule().source();
    int gap = 0;
    for (int i = 0; i < symbol; i++) {
      gap += Rule.isGap(side[i]) ? 1 : 0;
    }
    return Rule.isGap(side[symbol]) ? node.child(gap) : null;
  }

  /** The children within a source span, in a new list. */
  static List<Node> inside(Node node, int start, int end) {
    List<Node> children = new ArrayList<>();
    for (int gap = 0; gap < node.rule().arity(); gap++) {
      Node child = node.child(gap);
      if (child.start() >= start && child.end() <= end) {
        children.add(child);
      }
    }
    return children;
  }

  /** The node's children, in a new list. */
  static List<Node> of(Node node) {
    return inside(node, node.start(), node.end());
  }

  /** The node's children, with others in place of those within a source span. */
  static List<Node> replacing(Node node, int start, int end, List<Node> others) {
    List<Node> children = inside(node, node.start(), start);
    children.addAll(others);
    children.addAll(inside(node, end, node.end()));
    return children;
  }

  static boolean isGlue(Node node) {
    return node.rule().kind() == Rule.Kind.GLUE;
  }
}
