package org.coppice.core.grammar;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.coppice.api.Progress;
import org.coppice.api.Work;
import org.coppice.api.grammar.Rule;
import org.coppice.api.grammar.RuleSink;
import org.coppice.core.concurrent.Workers;
import org.coppice.core.spill.KeyCounts;
import org.coppice.core.spill.Packer;
import org.coppice.core.spill.Spill;
import org.coppice.core.spill.Unpacker;

/**
 * Counts the rules of a corpus in bounded memory, with the same result for any number of threads.
 *
 * <p>Packed instances are scattered to ranges of source sides on disk. Each range is then summed
 * and sorted in memory, while the totals of target sides are gathered by hash, so that the rules
 * are sorted only once. Call {@link #count}, then {@link #score}, then {@link #close}.
 */
public final class RuleCounter implements Closeable {
  /** Finds the rules of a pair. It belongs to one thread, and may be asked for a pair twice. */
  @FunctionalInterface
  public interface Extraction {
    /** Gives each rule of the pair with this index to {@code instances}. */
    void extract(int pair, RuleInstances instances);
  }

  /** Makes the rules of one source side. Thread-safe. */
  @FunctionalInterface
  public interface Scoring {
    /** The rules to keep, best first. */
    List<Rule> score(List<Tally> side, TargetTotals targets);
  }

  /** The highest number of pairs for which {@link #rulesSeenIn} knows. */
  public static final int COUNTED_PAIRS = 16;

  private static final int PAIRS_AT_ONCE = 16;

  private final Work work;
  private final Workers workers;
  private final Spill tallies;
  private final TargetTotals targets;

  /** For each thread, the rules seen in each number of pairs; the last counts all the rest. */
  private final long[][] seenIn;

  private RuleCounter(int ranges, ToLongFunction<Rule> targetSide, Work work) throws IOException {
    this.work = work;
    this.tallies = new Spill(work.scratch(), ranges);
    this.targets = new TargetTotals(targetSide, ranges / 4 + 1, work);
    this.workers = new Workers(work.threads());
    this.seenIn = new long[work.threads()][COUNTED_PAIRS + 2];
  }

  /**
   * Counts the rules of the pairs from 0 to below {@code pairs}.
   *
   * @param extractions makes an extraction for each thread
   * @param targetSide a well-mixed hash of what the rules of one total share, such as {@link
   *     TargetTotals#side}
   */
  public static RuleCounter count(
      int pairs, Supplier<Extraction> extractions, ToLongFunction<Rule> targetSide, Work work)
      throws IOException {
    SideRanges ranges = new SideRanges(pairs, extractions.get());
    RuleCounter counter = new RuleCounter(ranges.count(), targetSide, work);
    try (Spill instances = new Spill(work.scratch(), ranges.count())) {
      counter.scatter(pairs, extractions, ranges, instances);
      counter.sum(instances);
      return counter;
    } catch (IOException | RuntimeException | Error e) {
      counter.close();
      throw e;
    }
  }

  /** The number of distinct rules, added ones aside. */
  public long rules() {
    return Arrays.stream(seenIn).flatMapToLong(Arrays::stream).sum();
  }

  /** How many of them were seen in exactly this many pairs, up to {@value #COUNTED_PAIRS}. */
  public long rulesSeenIn(int pairs) {
    return Arrays.stream(seenIn).mapToLong(counts -> counts[pairs]).sum();
  }

  /**
   * Scores the source sides in parallel, and gives them to a sink in ascending order. The caller
   * has begun the sink.
   *
   * @return the number of rules kept
   */
  public long score(Scoring scoring, RuleSink sink) throws IOException {
    AtomicLong kept = new AtomicLong();
    Turns turns = new Turns();
    try (Progress.Task task = work.progress().start("scoring rules", tallies.buckets())) {
      workers.forEach(
          tallies.buckets(),
          (worker, range) ->
              turns.take(
                  range,
                  () -> {
                    task.advance(1);
                    return scoreRange(range, scoring);
                  },
                  sides -> kept.addAndGet(deliver(sides, sink))));
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    return kept.get();
  }

  @Override
  public void close() throws IOException {
    try (workers;
        tallies) {
      targets.close();
    }
  }

  private void scatter(
      int pairs, Supplier<Extraction> extractions, SideRanges ranges, Spill spill) {
    List<Spill.Writer> writers = spill.writers(workers.size());
    List<Extraction> extraction = Stream.generate(extractions).limit(workers.size()).toList();
    List<RuleInstances> found = Stream.generate(RuleInstances::new).limit(workers.size()).toList();
    try (Progress.Task task = work.progress().start("extracting rules", pairs)) {
      workers.forEach(
          (pairs + PAIRS_AT_ONCE - 1) / PAIRS_AT_ONCE,
          (worker, block) -> {
            int end = Math.min(pairs, (block + 1) * PAIRS_AT_ONCE);
            for (int pair = block * PAIRS_AT_ONCE; pair < end; pair++) {
              found.get(worker).clear();
              extraction.get(worker).extract(pair, found.get(worker));
              spillPair(found.get(worker), ranges, writers.get(worker));
            }
            task.advance(end - block * PAIRS_AT_ONCE);
          });
    }
    writers.forEach(Spill.Writer::flush);
  }

  private static void spillPair(RuleInstances found, SideRanges ranges, Spill.Writer writer) {
    KeyCounts instances = found.keys;
    Unpacker scratch = new Unpacker();
    for (int i = 0; i < instances.size(); i++) {
      Packer out = writer.next(ranges.of(instances, i, scratch));
      out.int64(instances.fixedWeight(i));
      out.number(found.pairs(i));
      out.number(instances.length(i));
      out.raw(instances.bytes(), instances.start(i), instances.length(i));
    }
  }

  private void sum(Spill instances) throws IOException {
    List<KeyCounts> sums = Stream.generate(KeyCounts::new).limit(workers.size()).toList();
    List<Packer> packed = Stream.generate(Packer::new).limit(workers.size()).toList();
    try (Progress.Task task = work.progress().start("counting rules", instances.buckets())) {
      workers.forEach(
          instances.buckets(),
          (worker, range) -> {
            KeyCounts counts = sums.get(worker);
            counts.clear();
            instances.read(range, in -> sumChunk(in, counts));
            Packer out = packed.get(worker);
            out.clear();
            Tallies.merge(counts, out);
            tallies.append(range, out);
            Tallies.read(
                new Unpacker().reset(out.array(), 0, out.size()), side -> total(worker, side));
            task.advance(1);
          });
      instances.close();
      targets.finish(workers);
    }
  }

  private static void sumChunk(Unpacker in, KeyCounts counts) {
    while (in.hasMore()) {
      long weight = in.int64();
      int pairs = in.number();
      int length = in.number();
      counts.add(in.array(), in.position(), length, weight, pairs);
      in.skip(length);
    }
  }

  private void total(int worker, List<Tally> side) {
    for (Tally tally : side) {
      targets.add(worker, tally);
      seenIn[worker][Math.min(tally.pairs(), COUNTED_PAIRS + 1)] += tally.added() ? 0 : 1;
    }
  }

  private List<List<Rule>> scoreRange(int range, Scoring scoring) {
    List<List<Rule>> sides = new ArrayList<>();
    tallies.read(range, in -> Tallies.read(in, side -> sides.add(scoring.score(side, targets))));
    return sides;
  }

  private static long deliver(List<List<Rule>> sides, RuleSink sink) {
    long count = 0;
    try {
      for (List<Rule> rules : sides) {
        if (!rules.isEmpty()) {
          sink.accept(rules);
          count += rules.size();
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return count;
  }
}
