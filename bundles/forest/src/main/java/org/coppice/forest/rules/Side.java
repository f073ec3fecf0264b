package org.coppice.forest.rules;

import java.util.List;
import org.coppice.api.grammar.Rule;
import org.jspecify.annotations.Nullable;

/** The rules of one source side, most promising first. Immutable. */
final class Side {
  static final Side EMPTY = new Side(0, List.of(), null, 0);

  final long source;

  /** The hash of each rule's target side. */
  final long[] targets;

  /** Each rule, for a pair that did not give it. */
  final Rule[] others;

  /** Each rule, for a pair that gave it; null if no other pair did. */
  final @Nullable Rule[] own;

  Side(long source, List<Rule> rules, @Nullable MeanLeaveOneOut leaveOneOut, double sourceShare) {
    this.source = source;
    targets = new long[rules.size()];
    others = new Rule[rules.size()];
    own = leaveOneOut == null ? others : new Rule[rules.size()];
    for (int i = 0; i < others.length; i++) {
      Rule rule = rules.get(i);
      targets[i] = Symbols.hash(rule.target());
      others[i] = leaveOneOut == null ? rule : leaveOneOut.asOther(rule, sourceShare);
      if (leaveOneOut != null && !MeanLeaveOneOut.isUnique(rule)) {
        own[i] = leaveOneOut.asOwn(rule, sourceShare);
      }
    }
  }
}
