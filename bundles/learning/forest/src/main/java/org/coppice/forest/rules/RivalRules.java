package org.coppice.forest.rules;

import java.util.List;
import org.coppice.api.grammar.Rule;
import org.jspecify.annotations.Nullable;

/** The rules of one source side that can be rivals, most promising first. */
final class RivalRules extends CachedSide {
  static final RivalRules EMPTY = new RivalRules(0, List.of(), null, 0);

  /** Each rule, for a pair that did not give it. */
  final Rule[] others;

  /** Each rule, for a pair that gave it; null if the table would lack it without that pair. */
  final @Nullable Rule[] own;

  RivalRules(
      long source, List<Rule> rules, @Nullable MeanLeaveOneOut leaveOneOut, double sourceShare) {
    super(source, leaveOneOut == null ? rules.size() : rules.size() * 3L / 2);
    others = rules.toArray(Rule[]::new);
    own = leaveOneOut == null ? others : new Rule[others.length];
    for (int i = 0; leaveOneOut != null && i < own.length; i++) {
      Rule rule = rules.get(i);
      others[i] = leaveOneOut.asOther(rule, sourceShare);
      own[i] = leaveOneOut.needsEachPair(rule) ? null : leaveOneOut.asOwn(rule, sourceShare);
    }
  }
}
