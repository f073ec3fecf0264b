package org.coppice.forest.operators;

import java.util.List;
import org.coppice.api.Services;
import org.coppice.api.grammar.Rule;
import org.coppice.api.learn.ForestOperator;
import org.coppice.api.learn.Node;
import org.osgi.service.component.annotations.Component;

/**
 * Puts a word, and the unbroken run of sibling words to its left, under a new node: one rule out,
 * two in (Xiao et al. 2011, section 4.1).
 */
@Component(property = Services.NAME + "=generalize")
public final class Generalize implements ForestOperator {
  @Override
  public void apply(Site site, int symbol) {
    Node node = site.node();
    int[] side = node.rule().source();
    int first = symbol + 1;
    while (first > 0 && !Rule.isGap(side[first - 1])) {
      first--;
    }
    if (first > symbol || symbol + 1 - first == side.length) {
      return;
    }
    int start = node.position(first);
    int end = node.position(symbol + 1);
    Node child = ReferenceNodes.around(site, start, end, List.of());
    if (child != null) {
      ReferenceNodes.proposeWith(site, Children.replacing(node, start, end, List.of(child)));
    }
  }
}
