package org.coppice.forest.operators;

import java.util.ArrayList;
import java.util.List;
import org.coppice.api.Services;
import org.coppice.api.grammar.Rule;
import org.coppice.api.learn.ForestOperator;
import org.coppice.api.learn.Node;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/**
 * Covers two nodes with one rule, and proposes its best translations, right or wrong. The nodes are
 * a parent and its child, or two glued phrases. This is what the decoder does when it trusts a long
 * rule that does not fit, or reorders what should stay in order.
 */
@Component(property = Services.NAME + "=merge")
public final class Merge implements ForestOperator {
  private static final int CHOICES = 3;

  @Override
  public void apply(Site site, int symbol) {
    Node node = site.node();
    Node child = Children.at(node, symbol);
    if (child == null) {
      return;
    }
    if (!Children.isGlue(node)) {
      List<Node> subtrees =
          Children.replacing(node, child.start(), child.end(), Children.of(child));
      cover(site, null, node.start(), subtrees);
    } else if (symbol == 1 && node.child(0).rule().arity() == 2) {
      mergePhrases(site, node.child(0).child(0), node.child(0).child(1), child);
    }
  }

  /** Either phrase may stay whole in a gap, or give its words to the new rule. */
  private static void mergePhrases(Site site, Node before, Node left, Node right) {
    cover(site, before, left.start(), joined(Children.of(left), Children.of(right)));
    cover(site, before, left.start(), joined(List.of(left), Children.of(right)));
    cover(site, before, left.start(), joined(Children.of(left), List.of(right)));
  }

  private static void cover(Site site, @Nullable Node before, int start, List<Node> children) {
    List<Rule> rules = site.rivals(start, site.node().end(), children);
    for (int i = 0; i < Math.min(CHOICES, rules.size()); i++) {
      Node merged = site.rival(rules.get(i), start, children);
      site.propose(before == null ? merged : site.glue(before, merged));
    }
  }

  private static List<Node> joined(List<Node> left, List<Node> right) {
    List<Node> both = new ArrayList<>(left);
    both.addAll(right);
    return both;
  }
}
