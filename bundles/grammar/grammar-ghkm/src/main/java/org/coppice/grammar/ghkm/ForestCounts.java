package org.coppice.grammar.ghkm;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.io.Serializable;
import org.coppice.api.Progress;
import org.coppice.api.grammar.Rule;
import org.coppice.core.grammar.RuleCounter;
import org.coppice.core.grammar.RuleInstances;
import org.coppice.core.spill.KeyCounts;

/** Counts each pair's rules for a {@link RuleCounter}, and sums them by root. Thread-safe. */
final class ForestCounts implements RuleCounter.Extraction, Serializable {
  /** The counter's totals. Those of the roots follow, in fixed point and in the labels' order. */
  private static final int PINNED_RUNS = 0;

  private static final int FULL_NODES = 1;
  private static final int ROOTS = 2;

  private final Treebank treebank;
  private final GhkmLimits limits;
  private final boolean shared;
  private final boolean softLabels;

  /** With {@code shared}, a pair's count is shared equally among its derivations. */
  ForestCounts(Treebank treebank, GhkmLimits limits, boolean shared, boolean softLabels) {
    this.treebank = treebank;
    this.limits = limits;
    this.shared = shared;
    this.softLabels = softLabels;
  }

  @Override
  public void extract(int pair, RuleInstances instances) {
    Extraction found = treebank.extract(pair, limits);
    if (found == null) {
      return;
    }
    double[] counts = counts(found);
    LongSet unlabelled = new LongOpenHashSet();
    for (int edge = 0; edge < counts.length; edge++) {
      Rule rule = found.rules().get(edge);
      instances.addToTotal(ROOTS + rule.label(), KeyCounts.fixed(counts[edge]));
      if (counts[edge] > 0 && scope(rule.source()) <= limits.maxScope()) {
        instances.add(rule, counts[edge]);
        if (softLabels) {
          Rule words = SoftLabels.withoutLabels(rule);
          if (unlabelled.add(words.fingerprint())) {
            instances.add(words, 1);
          }
        }
      }
    }
    if (softLabels) {
      instances.add(SoftLabels.sentenceRule(found.rules().get(counts.length - 1).label()), 1);
    }
    instances.addToTotal(PINNED_RUNS, found.pinnedRuns());
    instances.addToTotal(FULL_NODES, found.fullNodes());
  }

  /** The count of all rules with this root. */
  static double rootTotal(RuleCounter counter, int label) {
    return (double) counter.total(ROOTS + label) / KeyCounts.fixed(1);
  }

  /** Says where a limit changed what was extracted. */
  static void report(RuleCounter counter, Progress progress) {
    report("unaligned runs left at their highest attachment", counter.total(PINNED_RUNS), progress);
    report("nodes at the limit of rules-per-node", counter.total(FULL_NODES), progress);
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
      counts = found.forest().insideOutside(new double[counts.length]).posteriors();
    }
    for (int edge = 0; edge < counts.length; edge++) {
      double whole = found.repeats().get(edge) ? 0 : 1;
      counts[edge] = shared ? Math.max(counts[edge], Double.MIN_NORMAL) : whole;
    }
    return counts;
  }

  private static int scope(int[] source) {
    int scope = Rule.isGap(source[source.length - 1]) ? 1 : 0;
    for (int i = 0; i < source.length; i++) {
      scope += Rule.isGap(source[i]) && (i == 0 || Rule.isGap(source[i - 1])) ? 1 : 0;
    }
    return scope;
  }
}
