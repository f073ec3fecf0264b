package org.coppice.core.text;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.coppice.api.Progress;

/** Lets several readers report to one {@link Progress}, where a count would replace the last. */
final class SummedCounts implements Progress {
  private final Progress progress;
  private final Map<String, Long> earlier = new ConcurrentHashMap<>();
  private final Map<String, Long> current = new ConcurrentHashMap<>();

  SummedCounts(Progress progress) {
    this.progress = progress;
  }

  /** Starts on the next reader's counts. */
  Progress next() {
    current.forEach((name, value) -> earlier.merge(name, value, Long::sum));
    current.clear();
    return this;
  }

  @Override
  public void count(String name, long value) {
    current.put(name, value);
    progress.count(name, earlier.getOrDefault(name, 0L) + value);
  }

  @Override
  public Task start(String label, long total) {
    return progress.start(label, total);
  }

  @Override
  public void info(String message) {
    progress.info(message);
  }

  @Override
  public void warn(String message) {
    progress.warn(message);
  }

  @Override
  public void measure(String curve, double step, double value) {
    progress.measure(curve, step, value);
  }
}
