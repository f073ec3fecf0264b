package org.coppice.core.grammar;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.io.Serializable;
import java.util.Arrays;
import org.coppice.api.cluster.Buckets;
import org.coppice.api.cluster.Dataflow;
import org.coppice.api.cluster.Pass;
import org.coppice.api.cluster.Shard;
import org.coppice.api.grammar.Rule;
import org.coppice.core.flow.Records;
import org.coppice.core.spill.KeyCounts;
import org.coppice.core.spill.Packer;

/**
 * The total counts of the target sides that one shard of a table has. Only the sides that several
 * rules share are held, since any other's total is its rule's count. Sides are known by a 64-bit
 * hash: among 100 million, the chance that any two collide is 1 in 3,000.
 */
public final class TargetTotals {
  /** Says which rules share a total. */
  @FunctionalInterface
  public interface Side extends Serializable {
    /** A well-mixed hash of what the rules of one total share, such as {@link #side}. */
    long hash(Rule rule);
  }

  /**
   * What the rules with one target side add up to.
   *
   * @param count the sum of their counts, added rules aside
   * @param rules how many distinct rules have the side, added ones included
   */
  public record Total(double count, int rules) {}

  private final Side targetSide;

  /** A count's bits in the high half, and the number of rules in the low half. */
  private final Long2LongOpenHashMap totals = new Long2LongOpenHashMap();

  /** Reads what {@link #gather} sent to a shard. */
  TargetTotals(Shard shard, Buckets gathered, Side targetSide) {
    this.targetSide = targetSide;
    Records.read(
        shard,
        gathered,
        in ->
            totals.put(
                in.int64(),
                (long) Float.floatToRawIntBits(in.float32()) << Integer.SIZE | in.number()));
  }

  /** A hash of a rule's label and target side, in which gaps differ only by label, as in Moses. */
  public static long side(Rule rule) {
    long hash = HashCommon.mix(rule.label() + 1L);
    for (int symbol : rule.target()) {
      int code = Rule.isGap(symbol) ? ~rule.gapLabels()[Rule.gapIndex(symbol)] : symbol;
      hash = HashCommon.murmurHash3(hash + code);
    }
    return hash;
  }

  /** The total of a rule's target side. */
  public Total of(Tally tally) {
    long total = totals.get(targetSide.hash(tally.body()));
    return total == 0
        ? new Total(weight(tally), 1)
        : new Total(Float.intBitsToFloat((int) (total >>> Integer.SIZE)), (int) total);
  }

  /** Notes that a shard of the table has a rule whose target side has this hash. */
  static void sight(
      Shard from, Buckets sightings, long hash, Tally tally, int tableShard, Packer scratch) {
    scratch.clear();
    scratch.int64(hash);
    scratch.float32(weight(tally));
    scratch.number(tableShard);
    Records.write(
        from,
        sightings,
        (int) (((hash >>> Integer.SIZE) * sightings.count()) >>> Integer.SIZE),
        scratch);
  }

  /** Sums the sightings, and sends each total to the shards of the table that need it. */
  static void gather(Dataflow flow, Buckets sightings, Buckets totals) throws IOException {
    flow.run(
        Pass.of("counting target sides", sightings.shards()).reading(sightings).writing(totals),
        shard -> gather(shard, sightings, totals));
  }

  private static int gather(Shard shard, Buckets sightings, Buckets totals) {
    KeyCounts sums = shard.reuse(KeyCounts.class, KeyCounts::new);
    sums.clear();
    LongArrayList askers = shard.reuse(LongArrayList.class, LongArrayList::new);
    askers.clear();
    Records.read(
        shard,
        sightings,
        in -> {
          int start = in.position();
          in.skip(Long.BYTES);
          long side = sums.add(in.array(), start, Long.BYTES, KeyCounts.fixed(in.float32()), 1);
          askers.add(side << Integer.SIZE | in.number());
        });
    askers.removeIf((long asker) -> sums.sightings((int) (asker >>> Integer.SIZE)) == 1);
    Arrays.sort(askers.elements(), 0, askers.size());
    Packer out = new Packer();
    for (int i = 0; i < askers.size(); i++) {
      long asker = askers.getLong(i);
      if (i == 0 || asker != askers.getLong(i - 1)) {
        int side = (int) (asker >>> Integer.SIZE);
        out.clear();
        out.int64(sums.window(side, 0));
        out.float32((float) sums.weight(side));
        out.number(sums.sightings(side));
        Records.write(shard, totals, (int) asker, out);
      }
    }
    return sums.size();
  }

  private static float weight(Tally tally) {
    return tally.added() ? 0 : tally.joint();
  }
}
