package org.coppice.forest.rules;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.coppice.api.grammar.Rule;
import org.jspecify.annotations.Nullable;

/**
 * The rules of one source side that can be in a reference derivation, by the hashes of their target
 * sides. The bi-parser asks for far more sides than end up in a tree, and for one rule of each, so
 * they are not ranked, and each gets its leave-one-out scores when it is asked for. Thread-safe.
 */
final class ReferenceRules extends CachedSide {
  static final ReferenceRules EMPTY = of(0, List.of(), null);

  /** See {@link MeanLeaveOneOut#sourceShare}. */
  final double sourceShare;

  private final @Nullable MeanLeaveOneOut leaveOneOut;
  private final long[] targets;
  private final Rule[] rules;
  private final @Nullable Rule[] own;

  private ReferenceRules(
      long source, List<Rule> kept, @Nullable MeanLeaveOneOut leaveOneOut, double sourceShare) {
    super(source, leaveOneOut == null ? kept.size() : kept.size() * 5L / 4);
    this.leaveOneOut = leaveOneOut;
    this.sourceShare = sourceShare;
    long[] hashes = new long[kept.size()];
    Arrays.setAll(hashes, i -> SideHashes.hash(kept.get(i).target()));
    int[] order = new int[hashes.length];
    Arrays.setAll(order, i -> i);
    IntArrays.stableSort(order, (a, b) -> Long.compare(hashes[a], hashes[b]));
    targets = new long[order.length];
    rules = new Rule[order.length];
    own = new Rule[leaveOneOut == null ? 0 : order.length];
    for (int i = 0; i < order.length; i++) {
      targets[i] = hashes[order[i]];
      rules[i] = kept.get(order[i]);
    }
  }

  /** From all the rules of a side. */
  static ReferenceRules of(long source, List<Rule> all, @Nullable MeanLeaveOneOut leaveOneOut) {
    List<Rule> kept = new ArrayList<>(all);
    if (leaveOneOut != null) {
      kept.removeIf(leaveOneOut::needsEachPair);
    }
    return new ReferenceRules(source, kept, leaveOneOut, MeanLeaveOneOut.sourceShare(all));
  }

  /** Where the rules with a target side start, if there are any. They are in the table's order. */
  int first(long target) {
    int index = Math.max(0, Arrays.binarySearch(targets, target));
    while (index > 0 && targets[index - 1] == target) {
      index--;
    }
    return index;
  }

  boolean hasTarget(int index, long target) {
    return index < targets.length && targets[index] == target;
  }

  /** A rule, for a pair that gave it. Threads that race here make equal rules. */
  Rule get(int index) {
    if (leaveOneOut == null) {
      return rules[index];
    }
    Rule rule = own[index];
    if (rule == null) {
      rule = leaveOneOut.asOwn(rules[index], sourceShare);
      own[index] = rule;
    }
    return rule;
  }
}
