package org.coppice.forest.rules;

import java.util.List;
import org.coppice.api.grammar.Rule;
import org.jspecify.annotations.Nullable;

/** The rules of one source side, most promising first. */
final class SourceSideRules {
  static final SourceSideRules EMPTY = new SourceSideRules(0, List.of(), 0, null, 0);

  /** About what a side takes on the heap, and each rule that it holds. */
  private static final int SIDE_BYTES = 150;

  private static final int RULE_BYTES = 190;

  final long source;

  /** The hash of each rule's target side. */
  final long[] targets;

  /** The rules that can be rivals, for a pair that did not give them. */
  final Rule[] others;

  /** Each rule, for a pair that gave it; null if the table would lack it without that pair. */
  final @Nullable Rule[] own;

  final long bytes;

  /** Whether the cache was asked for it lately. A lost write only costs another read. */
  boolean wasUsed;

  SourceSideRules(
      long source,
      List<Rule> rules,
      int rivals,
      @Nullable MeanLeaveOneOut leaveOneOut,
      double sourceShare) {
    this.source = source;
    targets = new long[rules.size()];
    others = new Rule[Math.min(rivals, rules.size())];
    own = new Rule[rules.size()];
    long held = 0;
    for (int i = 0; i < own.length; i++) {
      Rule rule = rules.get(i);
      targets[i] = SideHashes.hash(rule.target());
      if (i < others.length) {
        others[i] = leaveOneOut == null ? rule : leaveOneOut.asOther(rule, sourceShare);
        held += leaveOneOut == null ? 0 : 1;
      }
      if (leaveOneOut == null || !leaveOneOut.needsEachPair(rule)) {
        own[i] = leaveOneOut == null ? rule : leaveOneOut.asOwn(rule, sourceShare);
        held++;
      }
    }
    bytes = SIDE_BYTES + held * RULE_BYTES;
  }
}
