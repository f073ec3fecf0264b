package org.coppice.shell.frame;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;
import org.coppice.api.Progress;

/**
 * Progress on standard error: a bar with an estimate on a terminal, and a plain line now and then
 * elsewhere. Work that ends quickly shows nothing. Of nested tasks, the one that moves is shown.
 */
final class ConsoleProgress implements Progress {
  private static final long BAR_DELAY = TimeUnit.MILLISECONDS.toNanos(500);
  private static final long BAR_PERIOD = TimeUnit.MILLISECONDS.toNanos(100);
  private static final long LINE_DELAY = TimeUnit.SECONDS.toNanos(3);
  private static final long LINE_PERIOD = TimeUnit.SECONDS.toNanos(10);

  private final PrintWriter err;
  private final int columns;
  private final LongSupplier clock;
  private final Thread owner = Thread.currentThread();
  private final List<Running> running = new ArrayList<>();
  private volatile long nextReport;
  private volatile boolean closed;
  private boolean barShown;

  /** Interrupting the thread that calls this cancels the work. The clock is in nanoseconds. */
  ConsoleProgress(PrintWriter err, int columns, LongSupplier clock) {
    this.err = err;
    this.columns = columns;
    this.clock = clock;
  }

  @Override
  public synchronized Task start(String label, long total) {
    Running task = new Running(label, total, clock.getAsLong());
    if (running.isEmpty()) {
      nextReport = task.started + (columns > 0 ? BAR_DELAY : LINE_DELAY);
    }
    running.add(task);
    return task;
  }

  @Override
  public synchronized void info(String message) {
    eraseBar();
    err.println(message);
  }

  @Override
  public void warn(String message) {
    info("warning: " + message);
  }

  /** Clears the bar and holds it back for a while, because results are about to be printed. */
  synchronized void makeWay() {
    if (columns > 0) {
      eraseBar();
      nextReport = clock.getAsLong() + BAR_DELAY;
    }
  }

  synchronized void close() {
    eraseBar();
    closed = true;
  }

  private synchronized void report(Running task, long now) {
    if (now - nextReport < 0 || closed || !running.contains(task)) {
      return;
    }
    nextReport = now + (columns > 0 ? BAR_PERIOD : LINE_PERIOD);
    task.reported = true;
    if (columns > 0) {
      err.print("\r" + task.reading(now).bar(columns - 1) + "\033[K");
      err.flush();
      barShown = true;
    } else {
      err.println(task.reading(now).line());
    }
  }

  private synchronized void finish(Running task) {
    if (running.remove(task) && task.reported && !closed) {
      eraseBar();
      if (columns == 0) {
        err.println(task.reading(clock.getAsLong()).closingLine());
      }
    }
  }

  private void eraseBar() {
    if (barShown) {
      err.print("\r\033[K");
      err.flush();
      barShown = false;
    }
  }

  private final class Running implements Task {
    private final String label;
    private final long total;
    private final long started;
    private final AtomicLong done = new AtomicLong();
    private boolean reported;

    Running(String label, long total, long started) {
      this.label = label;
      this.total = total;
      this.started = started;
    }

    @Override
    public void advance(long steps) {
      if (!closed && owner.isInterrupted()) {
        throw new CancellationException();
      }
      done.addAndGet(steps);
      long now = clock.getAsLong();
      if (now - nextReport >= 0) {
        report(this, now);
      }
    }

    ProgressLine reading(long now) {
      return new ProgressLine(label, done.get(), total, Duration.ofNanos(now - started));
    }

    @Override
    public void close() {
      finish(this);
    }
  }
}
