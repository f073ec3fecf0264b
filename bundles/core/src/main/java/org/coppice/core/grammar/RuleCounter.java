package org.coppice.core.grammar;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.coppice.api.cluster.Buckets;
import org.coppice.api.cluster.Dataflow;
import org.coppice.api.cluster.Pass;
import org.coppice.api.cluster.Shard;
import org.coppice.api.cluster.Shards;
import org.coppice.api.grammar.Rule;
import org.coppice.api.grammar.RuleSink;
import org.coppice.api.grammar.TableSchema;
import org.coppice.api.grammar.TableShards;
import org.coppice.core.flow.Records;
import org.coppice.core.io.Folders;
import org.coppice.core.spill.KeyCounts;
import org.coppice.core.spill.Packer;
import org.coppice.core.spill.Unpacker;

/**
 * Counts and scores the rules of a corpus in bounded memory, with the same result on any dataflow.
 *
 * <p>It takes four passes. Packed instances are scattered to ranges of source sides. Each range is
 * summed and sorted in memory, which is the only sort of the rules. The {@link TargetTotals} are
 * gathered by hash. Then each run of ranges is scored, and becomes a shard of the table.
 */
public final class RuleCounter {
  /** Finds the rules of a pair. It belongs to one thread, and may be asked for a pair twice. */
  @FunctionalInterface
  public interface Extraction {
    /** Gives each rule of the pair with this index to {@code instances}. */
    void extract(int pair, RuleInstances instances);
  }

  /** Makes an extraction for each thread. */
  @FunctionalInterface
  public interface Extractions extends Serializable {
    /** A new one. */
    Extraction start();
  }

  /** Makes the rules of one source side. Thread-safe. */
  @FunctionalInterface
  public interface Scoring extends Serializable {
    /** The rules to keep, best first. */
    List<Rule> score(List<Tally> side, TargetTotals targets);

    /** What else the scoring reads, in a bucket for each of the {@link #tableShards}. */
    default List<Buckets> reads() {
      return List.of();
    }

    /** The scoring of one shard of the table, which has read its buckets. */
    default Scoring forShard(Shard shard) {
      return this;
    }

    /** The rules of one further source side, which no pair gives. */
    default List<Rule> extraSide() {
      return List.of();
    }
  }

  /** The highest number of pairs for which {@link #rulesSeenIn} knows. */
  public static final int COUNTED_PAIRS = 16;

  private static final int PAIRS_AT_ONCE = 32;

  private final Dataflow flow;
  private final SideRanges ranges;
  private final TargetTotals.Side targetSide;
  private final Buckets tallies;
  private final Buckets targets;

  /** The rules seen in each number of pairs; the last counts all the rest. */
  private final Sums seenIn = new Sums();

  private final Sums totals = new Sums();

  private RuleCounter(Dataflow flow, SideRanges ranges, TargetTotals.Side targetSide)
      throws IOException {
    this.flow = flow;
    this.ranges = ranges;
    this.targetSide = targetSide;
    this.tallies = flow.buckets(ranges.table());
    this.targets = flow.buckets(ranges.table());
  }

  /**
   * Counts the rules of the pairs from 0 to below {@code pairs}. The counts last as long as the
   * dataflow.
   */
  public static RuleCounter count(
      Dataflow flow, int pairs, Extractions extractions, TargetTotals.Side targetSide)
      throws IOException {
    RuleCounter counter =
        new RuleCounter(flow, new SideRanges(pairs, extractions.start()), targetSide);
    counter.sum(counter.scatter(pairs, extractions));
    return counter;
  }

  /** The number of distinct rules, added ones aside. */
  public long rules() {
    return IntStream.rangeClosed(0, COUNTED_PAIRS + 1).mapToLong(seenIn::get).sum();
  }

  /** How many of them were seen in exactly this many pairs, up to {@value #COUNTED_PAIRS}. */
  public long rulesSeenIn(int pairs) {
    return seenIn.get(pairs);
  }

  /** The sum over all pairs of what extractions gave to {@link RuleInstances#addToTotal}. */
  public long total(int index) {
    return totals.get(index);
  }

  /** How the table is cut into shards. */
  public SideRanges tableShards() {
    return ranges;
  }

  /**
   * Scores the source sides, and writes the whole table to a sink, in ascending order.
   *
   * @param scratch a folder for the shards on their way
   * @return the number of rules kept
   */
  public long score(TableSchema schema, Scoring scoring, RuleSink sink, Path scratch)
      throws IOException {
    sink.begin(schema);
    TableShards table = sink.shards().orElseGet(() -> new PackedShards(sink));
    Path folder = Files.createTempDirectory(scratch, "shards");
    Pass pass =
        Pass.of("scoring rules", ranges.table())
            .reading(tallies, targets)
            .reading(scoring.reads().toArray(Buckets[]::new))
            .into(folder);
    int extraShard =
        scoring.extraSide().isEmpty() ? -1 : ranges.tableShard(scoring.extraSide().get(0).source());
    AtomicLong kept = new AtomicLong();
    try {
      flow.run(
          pass,
          new ShardScoring(
              schema,
              flow.share(scoring),
              extraShard,
              tallies,
              targets,
              targetSide,
              table.format()),
          (shard, rules) -> {
            Path made = folder.resolve(Integer.toString(shard));
            table.append(made, rules);
            Folders.delete(made);
            kept.addAndGet(rules);
          });
    } finally {
      Folders.delete(folder);
    }
    return kept.get();
  }

  private Buckets scatter(int pairs, Extractions extractions) throws IOException {
    Shards blocks = new Shards(pairs / PAIRS_AT_ONCE + 1, ranges.table().bytes());
    Buckets instances = flow.buckets(ranges.ranges());
    SideRanges sides = ranges;
    flow.run(
        Pass.of("extracting rules", blocks).writing(instances),
        shard -> {
          Extraction extraction = shard.reuse(Extraction.class, extractions::start);
          RuleInstances found = shard.reuse(RuleInstances.class, RuleInstances::new);
          int end = blocks.start(shard.index() + 1, pairs);
          for (int pair = blocks.start(shard.index(), pairs); pair < end; pair++) {
            found.clear();
            extraction.extract(pair, found);
            send(found, sides, shard, instances);
          }
          return found.takeTotals();
        },
        (shard, own) -> totals.add(own));
    return instances;
  }

  private static void send(RuleInstances found, SideRanges ranges, Shard shard, Buckets to) {
    KeyCounts instances = found.keys;
    Unpacker scratch = new Unpacker();
    Packer out = new Packer();
    for (int i = 0; i < instances.size(); i++) {
      out.clear();
      out.int64(instances.fixedWeight(i));
      out.number(found.pairs(i));
      out.number(instances.length(i));
      out.raw(instances.bytes(), instances.start(i), instances.length(i));
      Records.write(shard, to, ranges.of(instances, i, scratch), out);
    }
  }

  private void sum(Buckets instances) throws IOException {
    Buckets sightings =
        flow.buckets(new Shards(instances.count() / 4 + 1, instances.shards().bytes() / 4));
    flow.run(
        Pass.of("counting rules", instances.shards())
            .reading(instances)
            .writing(tallies, sightings),
        new RangeSum(instances, tallies, sightings, targetSide),
        (range, own) -> seenIn.add(own));
    flow.discard(instances);
    TargetTotals.gather(flow, sightings, targets);
    flow.discard(sightings);
  }
}
