package org.coppice.forest.operators;

import java.util.List;
import org.coppice.api.Services;
import org.coppice.api.learn.ForestOperator;
import org.coppice.api.learn.Node;
import org.osgi.service.component.annotations.Component;

/**
 * Removes a child that has only words, and hands the words to its parent: two rules out, one in
 * (Xiao et al. 2011, section 4.1).
 */
@Component(property = Services.NAME + "=lexicalize")
public final class Lexicalize implements ForestOperator {
  @Override
  public void apply(Site site, int symbol) {
    Node node = site.node();
    Node child = Children.at(node, symbol);
    if (child != null && child.rule().arity() == 0 && !Children.isGlue(node)) {
      ReferenceNodes.proposeWith(
          site, Children.replacing(node, child.start(), child.end(), List.of()));
    }
  }
}
