package org.coppice.grammar.ghkm;

import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;
import org.coppice.api.Progress;
import org.coppice.api.cluster.Buckets;
import org.coppice.api.cluster.Dataflow;
import org.coppice.api.cluster.Pass;
import org.coppice.api.cluster.Shards;
import org.coppice.core.grammar.SideRanges;
import org.jspecify.annotations.Nullable;

/**
 * Runs {@link ExpectationMaximization} over a corpus, from uniform weights.
 *
 * <p>No one place holds all the probabilities. The pairs are cut into {@link ForestBlock}s and the
 * rules into {@link RuleGroup}s; in each round the blocks send expected counts to the groups, and
 * get probabilities back. All sums are taken in the blocks' order, so the dataflow changes nothing.
 * The likelihood is that of the pairs given their roots, or of the sources given their trees.
 */
final class ShardedEm {
  private static final int FEW_BLOCKS = 32;
  private static final int LEAST_PAIRS = 64;
  private static final int MOST_PAIRS = 512;
  private static final int MOST_GROUPS = 2048;

  private final Dataflow flow;
  private final Treebank treebank;
  private final GhkmLimits limits;
  private final boolean byRoot;
  private final SideRanges table;
  private final Shards blocks;
  private final Shards groups;

  ShardedEm(Dataflow flow, Treebank treebank, GhkmLimits limits, boolean byRoot, SideRanges table) {
    this.flow = flow;
    this.treebank = treebank;
    this.limits = limits;
    this.byRoot = byRoot;
    this.table = table;
    int pairs = Math.max(LEAST_PAIRS, Math.min(MOST_PAIRS, treebank.size() / FEW_BLOCKS));
    this.blocks = new Shards((treebank.size() + pairs - 1) / pairs, table.table().bytes());
    this.groups = new Shards(Math.min(blocks.count(), MOST_GROUPS), blocks.bytes());
  }

  /**
   * Round 0 shares each pair's count equally among its derivations, and the others improve on it.
   *
   * @return what {@link RuleGroup#readLogs} reads for each shard of the table
   */
  Buckets train(int rounds, Progress progress) throws IOException {
    ForestBlock block = new ForestBlock(flow.buckets(blocks), treebank.labels().size());
    RuleGroup group = new RuleGroup(flow.buckets(groups), byRoot);
    int[] rulesByRoot = prepare(block, group);
    Buckets logs = null;
    for (int round = 0; ; round++) {
      String label = "EM round " + round;
      Buckets counts = flow.buckets(groups);
      ForestBlock.Expected sum = expect(label, block, logs, counts);
      if (round > 0) {
        double logLikelihood = sum.logLikelihood() - (byRoot ? 0 : treebank.logDecompositions());
        progress.info(String.format(Locale.ROOT, "%s: log-likelihood %.3f", label, logLikelihood));
        progress.measure("EM log-likelihood", round, logLikelihood);
      }
      double[] rootTotals = sum.byRoot();
      Arrays.setAll(
          rootTotals,
          root -> rootTotals[root] + rulesByRoot[root] * ExpectationMaximization.LEAST_COUNT);
      boolean isLast = round == rounds;
      Buckets next = flow.buckets(isLast ? table.table() : blocks);
      flow.run(
          Pass.of(label, groups).reading(group.index(), counts).writing(next),
          shard -> group.maximise(shard, counts, rootTotals, next, isLast));
      flow.discard(counts);
      if (isLast) {
        flow.discard(block.forests());
        flow.discard(group.index());
        return next;
      }
      logs = next;
    }
  }

  /** Builds the forests, numbers the rules, and returns how many rules each root has. */
  private int[] prepare(ForestBlock block, RuleGroup group) throws IOException {
    Buckets uses = flow.buckets(groups);
    flow.run(
        Pass.of("building forests", blocks).writing(block.forests(), uses),
        new ForestBlock.Building(block.forests(), uses, treebank, limits, byRoot, table));
    int[] rulesByRoot = new int[block.labels()];
    flow.run(
        Pass.of("numbering rules", groups).reading(uses).writing(group.index()),
        shard -> group.number(shard, uses, block.labels()),
        (shard, own) -> Arrays.setAll(rulesByRoot, root -> rulesByRoot[root] + own[root]));
    flow.discard(uses);
    return rulesByRoot;
  }

  private ForestBlock.Expected expect(
      String label, ForestBlock block, @Nullable Buckets logs, Buckets counts) throws IOException {
    Pass pass = Pass.of(label, blocks).reading(block.forests()).writing(counts);
    double[] logLikelihood = {0};
    double[] byRoot = new double[block.labels()];
    flow.run(
        logs == null ? pass : pass.reading(logs),
        shard -> block.expect(shard, logs, counts),
        (shard, own) -> {
          logLikelihood[0] += own.logLikelihood();
          Arrays.setAll(byRoot, root -> byRoot[root] + own.byRoot()[root]);
        });
    if (logs != null) {
      flow.discard(logs);
    }
    return new ForestBlock.Expected(logLikelihood[0], byRoot);
  }
}
