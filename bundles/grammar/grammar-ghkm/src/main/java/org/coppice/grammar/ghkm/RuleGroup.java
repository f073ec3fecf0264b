package org.coppice.grammar.ghkm;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2DoubleMap;
import it.unimi.dsi.fastutil.longs.Long2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.coppice.api.cluster.Buckets;
import org.coppice.api.cluster.Shard;
import org.coppice.core.flow.Records;
import org.coppice.core.spill.Packer;
import org.coppice.core.spill.Unpacker;

/**
 * A group of rules, known by their fingerprints, with what its M step receives and sends.
 *
 * @param index for each group: the condition and the table's shard of each rule, the fingerprints,
 *     and then for each block that uses any of the rules, their numbers in that block's order
 * @param byRoot whether conditions are roots, whose totals span all groups
 */
record RuleGroup(Buckets index, boolean byRoot) implements Serializable {

  /** Packs a block's first use of a rule. */
  static void packUse(Packer out, long fingerprint, long condition, int tableShard) {
    out.int64(fingerprint);
    out.int64(condition);
    out.number(tableShard);
  }

  /** The log probabilities, by fingerprint, that the last M step sent to a shard of the table. */
  static Long2DoubleMap readLogs(Shard tableShard, Buckets logs) {
    Long2DoubleMap map = new Long2DoubleOpenHashMap();
    Records.read(tableShard, logs, in -> map.put(in.int64(), in.float64()));
    return map;
  }

  /** Writes the group's index, and returns how many of its rules each root conditions. */
  int[] number(Shard group, Buckets uses, int labels) {
    Long2IntOpenHashMap numbers = new Long2IntOpenHashMap();
    Long2IntOpenHashMap treeSides = new Long2IntOpenHashMap();
    IntArrayList conditions = new IntArrayList();
    IntArrayList tableShards = new IntArrayList();
    Packer fingerprints = new Packer();
    Packer blocks = new Packer();
    for (Records.Parcel parcel : Records.receive(group, uses)) {
      IntArrayList used = new IntArrayList();
      for (Unpacker in = parcel.content(); in.hasMore(); ) {
        long fingerprint = in.int64();
        long condition = in.int64();
        int tableShard = in.number();
        used.add(numbers.computeIfAbsent(fingerprint, unused -> conditions.size()));
        if (used.topInt() == conditions.size()) {
          conditions.add(
              byRoot
                  ? (int) condition
                  : treeSides.computeIfAbsent(condition, unused -> treeSides.size()));
          tableShards.add(tableShard);
          fingerprints.int64(fingerprint);
        }
      }
      blocks.numbers(used.toIntArray());
    }
    Packer whole = new Packer();
    whole.numbers(conditions.toIntArray());
    whole.numbers(tableShards.toIntArray());
    whole.raw(fingerprints.array(), 0, fingerprints.size());
    whole.raw(blocks.array(), 0, blocks.size());
    Records.send(group, index, group.index(), whole);
    int[] rulesByRoot = new int[labels];
    if (byRoot) {
      conditions.forEach((int root) -> rulesByRoot[root]++);
    }
    return rulesByRoot;
  }

  /**
   * Sends the new log probabilities to the blocks, or after the last round to the table's shards.
   */
  int maximise(Shard group, Buckets expected, double[] rootTotals, Buckets to, boolean isLast) {
    Unpacker in = Records.receiveOne(group, index);
    int[] conditions = in.numbers();
    int[] tableShards = in.numbers();
    long[] fingerprints = new long[conditions.length];
    Arrays.setAll(fingerprints, rule -> in.int64());
    double[] counts = new double[conditions.length];
    Map<Integer, int[]> users = new HashMap<>();
    for (Records.Parcel parcel : Records.receive(group, expected)) {
      int[] used = in.numbers();
      users.put(parcel.sender(), used);
      for (int rule : used) {
        counts[rule] += parcel.content().float64();
      }
    }
    double[] totals = byRoot ? rootTotals : ExpectationMaximization.totals(counts, conditions);
    double[] logs = ExpectationMaximization.maximise(counts, conditions, totals);
    Packer out = new Packer();
    if (isLast) {
      for (int rule = 0; rule < logs.length; rule++) {
        out.clear();
        out.int64(fingerprints[rule]);
        out.float64(logs[rule]);
        Records.write(group, to, tableShards[rule], out);
      }
    } else {
      users.forEach(
          (block, used) -> {
            out.clear();
            Arrays.stream(used).forEach(rule -> out.float64(logs[rule]));
            Records.send(group, to, block, out);
          });
    }
    return logs.length;
  }
}
