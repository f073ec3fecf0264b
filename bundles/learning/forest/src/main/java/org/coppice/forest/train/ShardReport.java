package org.coppice.forest.train;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.coppice.api.Progress;
import org.coppice.api.cluster.Shard;

/** The progress of one shard, which keeps what is reported for the driver to add up. */
final class ShardReport implements Progress {
  static final String PAIRS = "pairs";
  static final String LOSS = "loss";

  /** The counts of some shards, their measures weighted by their pairs, and their divergences. */
  static final class Sums implements Serializable {
    private final Map<String, Long> counts = new LinkedHashMap<>();
    private final Map<String, Double> measures = new LinkedHashMap<>();
    private final List<String> events = new ArrayList<>();

    void add(Sums shard) {
      long pairs = shard.counts.getOrDefault(PAIRS, 0L);
      shard.counts.forEach((name, count) -> counts.merge(name, count, Long::sum));
      shard.measures.forEach((curve, value) -> measures.merge(curve, value * pairs, Double::sum));
      events.addAll(shard.events);
    }

    void report(int epoch, Progress progress) {
      long pairs = Math.max(1, counts.getOrDefault(PAIRS, 0L));
      counts.forEach(progress::count);
      if (events.isEmpty()) {
        measures.forEach((curve, sum) -> progress.measure(curve, epoch, sum / pairs));
        progress.info(
            String.format(
                Locale.ROOT,
                "epoch %d: loss %.3f a pair",
                epoch,
                measures.getOrDefault(LOSS, 0.0) / pairs));
      }
    }

    List<String> events() {
      return events;
    }
  }

  private final Shard shard;
  private final Sums sums = new Sums();

  ShardReport(Shard shard) {
    this.shard = shard;
  }

  @Override
  public Task start(String label, long total) {
    return steps -> shard.checkIn();
  }

  @Override
  public void count(String name, long value) {
    sums.counts.put(name, value);
  }

  @Override
  public void measure(String curve, double step, double value) {
    // A shard reports once for each pass, so only figures of the whole pass can be added up.
    if (!curve.equals(RecentLoss.CURVE)) {
      sums.measures.put(curve, value);
    }
  }

  void diverged(String message) {
    sums.events.add(message);
  }

  Sums sums() {
    return sums;
  }
}
