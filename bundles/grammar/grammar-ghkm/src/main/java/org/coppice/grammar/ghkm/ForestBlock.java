package org.coppice.grammar.ghkm;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.coppice.api.cluster.Buckets;
import org.coppice.api.cluster.Dataflow;
import org.coppice.api.cluster.Shard;
import org.coppice.api.grammar.Rule;
import org.coppice.core.flow.Records;
import org.coppice.core.grammar.SideRanges;
import org.coppice.core.spill.Packer;
import org.coppice.core.spill.Unpacker;
import org.jspecify.annotations.Nullable;

/**
 * A block of pairs, with what its E step receives and sends. A block numbers its own rules, and
 * whatever it exchanges with a {@link RuleGroup} lists that group's rules in this order, without
 * naming them again.
 *
 * @param forests for each block, the group and the root of each rule, and then the forests
 */
record ForestBlock(Buckets forests, int labels) implements Serializable {
  /** The likelihood of some pairs, and their expected counts summed by root. */
  record Expected(double logLikelihood, double[] byRoot) implements Serializable {}

  /** Builds a block's forests, and tells each group which of its rules they use. */
  record Building(
      Buckets forests,
      Buckets uses,
      Treebank treebank,
      GhkmLimits limits,
      boolean byRoot,
      SideRanges table)
      implements Dataflow.Task<Integer> {
    @Override
    public Integer run(Shard block) {
      Long2IntOpenHashMap numbers = new Long2IntOpenHashMap();
      IntArrayList groups = new IntArrayList();
      IntArrayList roots = new IntArrayList();
      Packer[] used = Records.parcelsFor(uses);
      Packer packed = new Packer();
      int end = forests.shards().start(block.index() + 1, treebank.size());
      for (int pair = forests.shards().start(block.index(), treebank.size()); pair < end; pair++) {
        block.checkIn();
        Extraction found = treebank.extract(pair, limits);
        if (found == null) {
          continue;
        }
        int[] rules = new int[found.rules().size()];
        for (int edge = 0; edge < rules.length; edge++) {
          Rule rule = found.rules().get(edge);
          long fingerprint = rule.fingerprint();
          rules[edge] = numbers.computeIfAbsent(fingerprint, unused -> groups.size());
          if (rules[edge] == groups.size()) {
            groups.add(use(rule, fingerprint, used));
            roots.add(rule.label());
          }
        }
        pack(found.forest(), rules, packed);
      }
      Packer whole = new Packer();
      whole.numbers(groups.toIntArray());
      whole.numbers(roots.toIntArray());
      whole.raw(packed.array(), 0, packed.size());
      Records.send(block, forests, block.index(), whole);
      Records.send(block, uses, used);
      return groups.size();
    }

    /** The rules of a tree side stay in one group. Those of a root are too many for that. */
    private int use(Rule rule, long fingerprint, Packer[] used) {
      long condition = byRoot ? rule.label() : Estimator.treeSide(rule);
      int group = Math.floorMod(byRoot ? fingerprint : condition, used.length);
      RuleGroup.packUse(used[group], fingerprint, condition, table.tableShard(rule.source()));
      return group;
    }
  }

  /** Sends each group its rules' expected counts. Without {@code logs}, all weights are 1. */
  Expected expect(Shard block, @Nullable Buckets logs, Buckets expected) {
    Unpacker in = Records.receiveOne(block, forests);
    int[] groups = in.numbers();
    int[] roots = in.numbers();
    double[] weights = new double[groups.length];
    if (logs != null) {
      Unpacker[] byGroup = new Unpacker[expected.count()];
      Records.receive(block, logs).forEach(parcel -> byGroup[parcel.sender()] = parcel.content());
      Arrays.setAll(weights, rule -> byGroup[groups[rule]].float64());
    }
    double[] counts = new double[groups.length];
    double logLikelihood = 0;
    while (in.hasMore()) {
      DerivationForest forest =
          new DerivationForest(in.number(), in.numbers(), in.numbers(), in.numbers());
      logLikelihood += ExpectationMaximization.expect(forest, in.numbers(), weights, counts);
    }
    Packer[] parcels = Records.parcelsFor(expected);
    double[] byRoot = new double[labels];
    for (int rule = 0; rule < counts.length; rule++) {
      parcels[groups[rule]].float64(counts[rule]);
      byRoot[roots[rule]] += counts[rule];
    }
    Records.send(block, expected, parcels);
    return new Expected(logLikelihood, byRoot);
  }

  private static void pack(DerivationForest forest, int[] rules, Packer out) {
    out.number(forest.nodes());
    List.of(forest.heads(), forest.tailStarts(), forest.tails(), rules).forEach(out::numbers);
  }
}
