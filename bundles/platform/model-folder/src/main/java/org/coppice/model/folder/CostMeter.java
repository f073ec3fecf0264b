package org.coppice.model.folder;

import java.time.Duration;
import java.util.concurrent.atomic.LongAccumulator;
import org.coppice.api.pipeline.StageRecord;

/** Measures what a stage costs, from the meter's creation on. Thread-safe. */
public final class CostMeter {
  private final long start = System.nanoTime();
  private final Duration startCpu = cpu();
  private final LongAccumulator peakHeap = new LongAccumulator(Math::max, 0);

  /** Notes the heap in use now, garbage included. */
  public void sample() {
    Runtime runtime = Runtime.getRuntime();
    peakHeap.accumulate(runtime.totalMemory() - runtime.freeMemory());
  }

  /** The cost so far. */
  public StageRecord.Cost read() {
    sample();
    return new StageRecord.Cost(
        seconds(Duration.ofNanos(System.nanoTime() - start)),
        seconds(cpu().minus(startCpu)),
        peakHeap.get());
  }

  private static double seconds(Duration duration) {
    return duration.toMillis() / 1000.0;
  }

  private static Duration cpu() {
    return ProcessHandle.current().info().totalCpuDuration().orElse(Duration.ZERO);
  }
}
