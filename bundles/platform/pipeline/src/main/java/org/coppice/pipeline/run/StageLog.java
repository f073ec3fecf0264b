package org.coppice.pipeline.run;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.LongAdder;
import org.coppice.api.Progress;
import org.coppice.api.Settings;
import org.coppice.api.pipeline.StageRecord;
import org.coppice.model.folder.CostMeter;
import org.jspecify.annotations.Nullable;

/** A running stage's progress: it passes reports on, keeps them for the record, and obeys. */
final class StageLog implements Progress {
  private static final long SAMPLE_NANOS = 20_000_000;

  private final String id;
  private final Progress user;
  private final Controls controls;
  private final CostMeter meter = new CostMeter();
  private final Set<String> origins = new LinkedHashSet<>();
  private final Map<String, Long> counts = new LinkedHashMap<>();
  private final Map<String, List<StageRecord.Point>> curves = new LinkedHashMap<>();
  private final List<StageRecord.Event> events = new ArrayList<>();
  private Settings settings = Settings.NONE;
  private volatile @Nullable Counted task;
  private volatile long lastSample = System.nanoTime();

  StageLog(String id, Progress user, Controls controls) {
    this.id = id;
    this.user = user;
    this.controls = controls;
  }

  String id() {
    return id;
  }

  @Override
  public Task start(String label, long total) {
    controls.obey();
    Counted started = new Counted(label, total, user.start(label, total));
    task = started;
    return started;
  }

  @Override
  public void info(String message) {
    user.info(message);
  }

  @Override
  public void warn(String message) {
    user.warn(message);
  }

  @Override
  public synchronized void count(String name, long value) {
    counts.put(name, value);
  }

  @Override
  public void measure(String curve, double step, double value) {
    synchronized (this) {
      curves
          .computeIfAbsent(curve, name -> new ArrayList<>())
          .add(new StageRecord.Point(step, value));
    }
    user.measure(curve, step, value);
  }

  /** The latest task and its finished steps. */
  String position() {
    Counted latest = task;
    return latest == null ? "" : latest.toString();
  }

  void event(String message) {
    Instant now = Instant.now().truncatedTo(ChronoUnit.MILLIS);
    synchronized (this) {
      events.add(new StageRecord.Event(now, position(), message));
    }
    user.info(id + ": " + message);
  }

  /**
   * The rest of the latest event that starts with these words, in this attempt or an earlier one.
   */
  synchronized Optional<String> latestEvent(String start) {
    return events.stream()
        .map(StageRecord.Event::message)
        .filter(message -> message.startsWith(start))
        .map(message -> message.substring(start.length()))
        .reduce((earlier, later) -> later);
  }

  synchronized void ranWith(Settings effective) {
    settings = effective;
  }

  synchronized void used(String origin) {
    origins.add(origin);
  }

  /** Takes over the events and curves of an attempt that did not finish. */
  synchronized void continueFrom(StageRecord earlier) {
    events.addAll(0, earlier.events());
    earlier.curves().forEach((name, points) -> curves.put(name, new ArrayList<>(points)));
    origins.addAll(earlier.origins());
  }

  synchronized StageRecord record() {
    Map<String, List<StageRecord.Point>> points = new LinkedHashMap<>();
    curves.forEach((name, curve) -> points.put(name, List.copyOf(curve)));
    return new StageRecord(
        id,
        settings,
        List.copyOf(origins),
        false,
        meter.read(),
        new LinkedHashMap<>(counts),
        points,
        List.copyOf(events));
  }

  private final class Counted implements Task {
    private final String label;
    private final long total;
    private final Task shown;
    private final LongAdder done = new LongAdder();

    Counted(String label, long total, Task shown) {
      this.label = label;
      this.total = total;
      this.shown = shown;
    }

    @Override
    public void advance(long steps) {
      done.add(steps);
      shown.advance(steps);
      long now = System.nanoTime();
      if (now - lastSample > SAMPLE_NANOS) {
        lastSample = now;
        meter.sample();
      }
      controls.obey();
    }

    @Override
    public void close() {
      meter.sample();
      shown.close();
    }

    @Override
    public String toString() {
      return label + ": " + done.sum() + (total < 0 ? "" : "/" + total);
    }
  }
}
