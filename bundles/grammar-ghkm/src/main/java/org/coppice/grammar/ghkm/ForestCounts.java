package org.coppice.grammar.ghkm;

import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.atomic.LongAdder;
import org.coppice.api.Progress;
import org.coppice.api.grammar.Rule;
import org.coppice.core.grammar.RuleCounter;
import org.coppice.core.grammar.RuleInstances;
import org.coppice.core.spill.KeyCounts;

/** Counts each pair's rules for a {@link RuleCounter}, and sums them by root. Thread-safe. */
final class ForestCounts implements RuleCounter.Extraction {
  private final Treebank treebank;
  private final Limits limits;
  private final boolean shared;

  /** In fixed point, so that the order of the pairs cannot change a sum. */
  private final AtomicLongArray rootTotals;

  /** The counter may ask for a pair twice, but the totals must take it once. */
  private final AtomicIntegerArray visits;

  private final LongAdder pinnedRuns = new LongAdder();
  private final LongAdder fullNodes = new LongAdder();

  /** With {@code shared}, a pair's count is shared equally among its derivations. */
  ForestCounts(Treebank treebank, Limits limits, boolean shared) {
    this.treebank = treebank;
    this.limits = limits;
    this.shared = shared;
    this.rootTotals = new AtomicLongArray(treebank.labels().size());
    this.visits = new AtomicIntegerArray(treebank.size());
  }

  @Override
  public void extract(int pair, RuleInstances instances) {
    Extraction found = treebank.extract(pair, limits);
    if (found == null) {
      return;
    }
    double[] counts = counts(found);
    long[] byRoot = new long[rootTotals.length()];
    for (int edge = 0; edge < counts.length; edge++) {
      Rule rule = found.rules().get(edge);
      byRoot[rule.label()] += KeyCounts.fixed(counts[edge]);
      if (counts[edge] > 0 && scope(rule.source()) <= limits.maxScope()) {
        instances.add(rule, counts[edge]);
      }
    }
    if (visits.getAndIncrement(pair) == 0) {
      addTotals(found, byRoot);
    }
  }

  /** The count of all rules with this root. */
  double rootTotal(int label) {
    return (double) rootTotals.get(label) / KeyCounts.fixed(1);
  }

  /** Says where a limit changed what was extracted. */
  void report(Progress progress) {
    report("unaligned runs left at their highest attachment", pinnedRuns.sum(), progress);
    report("nodes at the limit of rules-per-node", fullNodes.sum(), progress);
  }

  private static void report(String what, long count, Progress progress) {
    if (count > 0) {
      progress.info(what + ": " + count);
      progress.count(what, count);
    }
  }

  private double[] counts(Extraction found) {
    double[] counts = new double[found.forest().edges()];
    if (shared) {
      found.forest().posteriors(counts);
    }
    for (int edge = 0; edge < counts.length; edge++) {
      double whole = found.repeats().get(edge) ? 0 : 1;
      counts[edge] = shared ? Math.max(counts[edge], Double.MIN_NORMAL) : whole;
    }
    return counts;
  }

  private void addTotals(Extraction found, long[] byRoot) {
    for (int label = 0; label < byRoot.length; label++) {
      if (byRoot[label] > 0) {
        rootTotals.addAndGet(label, byRoot[label]);
      }
    }
    pinnedRuns.add(found.pinnedRuns());
    fullNodes.add(found.fullNodes());
  }

  private static int scope(int[] source) {
    int scope = Rule.isGap(source[source.length - 1]) ? 1 : 0;
    for (int i = 0; i < source.length; i++) {
      scope += Rule.isGap(source[i]) && (i == 0 || Rule.isGap(source[i - 1])) ? 1 : 0;
    }
    return scope;
  }
}
