package org.coppice.forest.generate;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.coppice.api.grammar.Rule;
import org.coppice.api.learn.Example;
import org.coppice.api.learn.Forest;
import org.coppice.api.learn.ForestOperator;
import org.coppice.api.model.FeatureSpace;
import org.coppice.core.features.OrderEvaluator;

/**
 * Algorithm 1 of Xiao, Liu, Liu and Lin (2011), section 4.1: the function GENERATE, for one pair.
 * It visits the nodes of the reference tree children first, collects the competitors of each, and
 * lets the operators change the tree.
 *
 * <p>Unlike the paper's, an operator may make several proposals, and they need not be references.
 */
final class ForestGeneration {
  private final Example example;
  private final List<ForestOperator> operators;
  private final Collector collector;
  private final ReplacementScorer replacements;
  private final OperatorSite site;
  private final ScoredNode tree;
  private boolean hasMoved;

  private ForestGeneration(
      Example example, List<ForestOperator> operators, Collector collector, NodeScorer scorer) {
    this.example = example;
    this.operators = operators;
    this.collector = collector;
    this.replacements = new ReplacementScorer(scorer, example.references().get(0));
    this.tree = scorer.tree(example.tree());
    this.site = new OperatorSite(example, scorer, tree);
  }

  /** The forest of an example, which is told to keep the tree that the generation ends on. */
  static Forest forest(Example example, List<ForestOperator> operators, Collector collector) {
    FeatureSpace.Evaluator evaluator = example.model().features().evaluator();
    // Word order has rivals of its own, in OrderRivals.
    if (evaluator instanceof OrderEvaluator order) {
      evaluator = order.withoutOrder();
    }
    new ForestGeneration(example, operators, collector, new NodeScorer(example, evaluator)).run();
    return new HypergraphForest(collector.root(), new VectorBuilder(evaluator, example));
  }

  private void run() {
    collector.start(tree); // Line 2.
    ScoredNode last = visit(tree);
    if (hasMoved) {
      example.keep(last.toDerivation());
    }
  }

  /** Line 3: visits a subtree in post-order, and returns the node that ends up in its place. */
  private ScoredNode visit(ScoredNode start) {
    for (int gap = 0; gap < start.children.length; gap++) {
      start.children[gap] = visit(start.children[gap]);
    }
    // Lines 4-5.
    forEachCompetitor(start, collector::add);
    ScoredNode node = start;
    int position = node.start();
    // Line 6: the children, from left to right.
    while (position < node.end()) {
      int symbol = symbolAt(node, position);
      position = node.position(symbol + 1);
      node = operate(node, symbol);
    }
    return node;
  }

  private static int symbolAt(ScoredNode node, int position) {
    int symbol = 0;
    while (node.position(symbol + 1) <= position) {
      symbol++;
    }
    return symbol;
  }

  /** The competing derivations C(t, e): other target sides for the rule of one node. */
  private void forEachCompetitor(ScoredNode node, Consumer<Replacement> action) {
    Rule rule = node.rule;
    if (node.isGlue() || node.isUnscored()) {
      return;
    }
    List<Rule> rivals = example.rivals(rule.source(), rule.label(), rule.gapLabels());
    // A rule that got in only for being right would teach that unpromising rules are right.
    node.isUnranked = !rivals.contains(rule);
    if (!node.isUnranked) {
      for (Rule rival : rivals) {
        if (!Arrays.equals(rival.target(), rule.target())) {
          action.accept(replacements.ofRule(node, rival));
        }
      }
    }
  }

  /**
   * Lines 7-13: collects the proposals for one child, and moves to the best if it is strictly
   * better.
   */
  private ScoredNode operate(ScoredNode node, int symbol) {
    Replacement best = null;
    // Line 7: OPERATE.
    for (ScoredNode proposal : site.proposals(operators, node, symbol)) {
      Replacement change = replacements.ofProposal(node, proposal);
      // Lines 8-9: a derivation is collected if it is new.
      if (change != null && collector.add(change) && change.isPlaced()) {
        // Lines 10-11: so are the competitors of its new edges.
        for (ScoredNode added : change.added()) {
          forEachCompetitor(added, collector::addOnTop);
        }
        // Lines 12-13.
        if (change.gain() > (best == null ? 0 : best.gain())) {
          best = change;
        }
      }
    }
    return best == null ? node : move(best);
  }

  private ScoredNode move(Replacement change) {
    collector.move(change);
    hasMoved = true;
    for (ScoredNode node : change.removed()) {
      node.isInTree = false;
    }
    for (ScoredNode node : change.added()) {
      node.isInTree = true;
    }
    return change.added()[0];
  }
}
