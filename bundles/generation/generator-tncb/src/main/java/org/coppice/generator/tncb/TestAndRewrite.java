package org.coppice.generator.tncb;

import java.util.List;
import org.coppice.api.generation.Bag;
import org.coppice.api.generation.Generation;
import org.coppice.api.generation.TraceStep;
import org.coppice.signs.search.Combinations;
import org.coppice.signs.search.Trace;
import org.jspecify.annotations.Nullable;

/**
 * The generator's cycle (Poznanski, Beaven and Whitelock 1995, section 2.3). Each rewrite joins two
 * maximal nodes for good, so n signs need at most n - 1.
 */
final class TestAndRewrite {
  private final Combinations combinations;
  private final Commutation grammar;
  private final Tncb tree;
  private final Trace trace;
  private int rewrites;

  TestAndRewrite(Bag bag, long budget, boolean traced) {
    this.combinations = new Combinations(bag.grammar(), budget);
    this.grammar = new Commutation(combinations);
    this.tree = new Tncb(bag, grammar);
    this.trace = new Trace(traced);
  }

  Generation run() {
    MoveFinder finder = new MoveFinder(tree, grammar);
    note(TraceStep.Operation.START, null, null, "");
    while (!test() && !combinations.isExhausted()) {
      Move move = finder.next();
      if (move == null) {
        break;
      }
      rewrite(move);
    }
    TncbNode root = tree.root();
    boolean complete = root.isWellFormed() && combinations.sentence(root.signs).isPresent();
    return new Generation(
        complete ? Generation.Outcome.COMPLETE : combinations.failure(),
        tree.fragments().stream().map(node -> combinations.words(node.signs)).toList(),
        combinations.count(),
        rewrites,
        grammar.violations(),
        trace.steps());
  }

  private boolean test() {
    tree.evaluate(tree.root());
    note(TraceStep.Operation.TEST, null, null, "");
    return tree.root().isWellFormed();
  }

  private void rewrite(Move move) {
    tree.move(move);
    rewrites++;
    note(
        move.isConjunction() ? TraceStep.Operation.CONJOIN : TraceStep.Operation.ADJOIN,
        move.mover(),
        move.site(),
        move.values().get(0).rule());
  }

  private void note(
      TraceStep.Operation operation,
      @Nullable TncbNode mover,
      @Nullable TncbNode site,
      String rule) {
    if (trace.isOn()) {
      trace.add(
          new TraceStep(
              operation,
              mover == null ? null : mover.summary(),
              site == null ? null : site.summary(),
              rule,
              List.of(tree.root().snapshot()),
              combinations.count()));
    }
  }
}
