package org.coppice.forest.operators;

import java.util.ArrayList;
import java.util.List;
import org.coppice.api.Services;
import org.coppice.api.grammar.Rule;
import org.coppice.api.learn.ForestOperator;
import org.coppice.api.learn.Node;
import org.osgi.service.component.annotations.Component;

/**
 * Cuts a rule in two, and proposes the best translations of the halves, glued in order. This is
 * what the decoder does when it misses a phrase or a reordering.
 */
@Component(property = Services.NAME + "=split")
public final class Split implements ForestOperator {
  private static final int CHOICES = 2;

  @Override
  public void apply(Site site, int symbol) {
    Node node = site.node();
    if (symbol == 0 || Children.isGlue(node)) {
      return;
    }
    int cut = node.position(symbol);
    List<Node> lefts = translations(site, node.start(), cut);
    List<Node> rights = lefts.isEmpty() ? List.of() : translations(site, cut, node.end());
    for (Node left : lefts) {
      for (Node right : rights) {
        site.propose(site.glue(left, right));
      }
    }
  }

  private static List<Node> translations(Site site, int start, int end) {
    List<Node> children = Children.inside(site.node(), start, end);
    if (children.size() == 1 && children.get(0).start() == start && children.get(0).end() == end) {
      return children;
    }
    List<Rule> rules = site.rivals(start, end, children);
    List<Node> nodes = new ArrayList<>();
    for (int i = 0; i < Math.min(CHOICES, rules.size()); i++) {
      nodes.add(site.rival(rules.get(i), start, children));
    }
    return nodes;
  }
}
