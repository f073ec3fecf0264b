package org.coppice.forest.operators;

import java.util.ArrayList;
import java.util.List;
import org.coppice.api.Services;
import org.coppice.api.learn.ForestOperator;
import org.coppice.api.learn.Node;
import org.osgi.service.component.annotations.Component;

/**
 * Re-brackets a node and a child at its edge, as in a tree rotation: ((a b) c) becomes (a (b c)),
 * and the reverse. The words and subtrees stay, and two rules give way to two others.
 */
@Component(property = Services.NAME + "=rotate")
public final class Rotate implements ForestOperator {
  @Override
  public void apply(Site site, int symbol) {
    Node node = site.node();
    Node child = Children.at(node, symbol);
    int last = node.rule().source().length - 1;
    if (child == null || Children.isGlue(node) || last == 0 || (symbol != 0 && symbol != last)) {
      return;
    }
    List<Node> subtrees = Children.replacing(node, child.start(), child.end(), Children.of(child));
    for (int cut = 1; cut < child.rule().source().length; cut++) {
      int start = symbol == 0 ? child.position(cut) : node.start();
      int end = symbol == 0 ? node.end() : child.position(cut);
      bracket(site, subtrees, start, end);
    }
  }

  private static void bracket(Site site, List<Node> subtrees, int start, int end) {
    List<Node> inner = new ArrayList<>();
    List<Node> outer = new ArrayList<>();
    for (Node subtree : subtrees) {
      (subtree.start() >= start && subtree.end() <= end ? inner : outer).add(subtree);
    }
    Node bracket = ReferenceNodes.around(site, start, end, inner);
    if (bracket != null) {
      outer.add(start == site.node().start() ? 0 : outer.size(), bracket);
      ReferenceNodes.proposeWith(site, outer);
    }
  }
}
