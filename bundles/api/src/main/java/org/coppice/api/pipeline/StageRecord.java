package org.coppice.api.pipeline;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.coppice.api.Progress;
import org.coppice.api.Settings;

/**
 * What one stage did.
 *
 * @param id the step's name in its pipeline
 * @param settings the settings that it ran with
 * @param origins the stage and the services that it used, with their bundles and versions
 * @param reused whether the latest run took the output of an earlier one
 * @param cost what making the output took
 * @param counts what it reported through {@link Progress#count}, in order
 * @param curves what it reported through {@link Progress#measure}
 * @param events swaps, waits and whatever else it recorded
 */
public record StageRecord(
    String id,
    Settings settings,
    List<String> origins,
    boolean reused,
    Cost cost,
    Map<String, Long> counts,
    Map<String, List<Point>> curves,
    List<Event> events) {
  /** Wall time, the process's CPU time, and the most heap that was in use. */
  public record Cost(double seconds, double cpuSeconds, long peakHeapBytes) {}

  /** A point of a curve. */
  public record Point(double step, double value) {}

  /**
   * Something that happened.
   *
   * @param position the task under way and its finished steps, such as {@code epoch 2: 4096/29000}
   */
  public record Event(Instant time, String position, String message) {}
}
