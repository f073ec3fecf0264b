package org.coppice.core.grammar;

import org.coppice.api.cluster.Buckets;
import org.coppice.api.cluster.Dataflow;
import org.coppice.api.cluster.Shard;
import org.coppice.core.flow.Records;
import org.coppice.core.spill.KeyCounts;
import org.coppice.core.spill.Packer;
import org.coppice.core.spill.Unpacker;

/**
 * Sums the instances of one range of source sides. The tallies go to the range's shard of the
 * table, and the result is how many rules were seen in each number of pairs.
 */
record RangeSum(Buckets instances, Buckets tallies, Buckets sightings, TargetTotals.Side targetSide)
    implements Dataflow.Task<Sums> {
  @Override
  public Sums run(Shard range) {
    KeyCounts counts = range.reuse(KeyCounts.class, KeyCounts::new);
    counts.clear();
    Records.read(
        range,
        instances,
        in -> {
          long weight = in.int64();
          int pairs = in.number();
          int length = in.number();
          counts.add(in.array(), in.position(), length, weight, pairs);
          in.skip(length);
        });
    Packer packed = range.reuse(Packer.class, Packer::new);
    packed.clear();
    Tallies.merge(counts, packed);
    int tableShard = tallies.shards().of(range.index(), instances.count());
    Records.send(range, tallies, tableShard, packed);

    Sums seenIn = new Sums();
    Packer scratch = new Packer();
    Tallies.read(
        new Unpacker().reset(packed.array(), 0, packed.size()),
        side -> {
          for (Tally tally : side) {
            TargetTotals.sight(
                range, sightings, targetSide.hash(tally.body()), tally, tableShard, scratch);
            seenIn.add(
                Math.min(tally.pairs(), RuleCounter.COUNTED_PAIRS + 1), tally.added() ? 0 : 1);
          }
        });
    return seenIn;
  }
}
