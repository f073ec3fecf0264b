package org.coppice.pipeline.run;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;

/** What a job's user has asked for, and where its threads stop to obey. Thread-safe. */
final class Controls {
  private static final long POLL_MILLIS = 50;

  private final Map<Class<?>, List<String>> swaps = new ConcurrentHashMap<>();
  private volatile boolean paused;
  private volatile boolean cancelled;
  private volatile String awaited = "";

  synchronized void pause() {
    paused = true;
  }

  synchronized void resume() {
    paused = false;
    notifyAll();
  }

  synchronized void cancel() {
    cancelled = true;
    notifyAll();
  }

  /** Readies the controls for another attempt. Swaps stay. */
  synchronized void reset() {
    paused = false;
    cancelled = false;
    awaited = "";
  }

  boolean isCancelled() {
    return cancelled;
  }

  boolean isPaused() {
    return paused;
  }

  /** The service that the job waits for, or empty. */
  String awaited() {
    return awaited;
  }

  void awaiting(String service) {
    awaited = service;
  }

  void swap(Class<?> kind, List<String> names) {
    swaps.put(kind, List.copyOf(names));
  }

  List<String> chosen(Class<?> kind, List<String> planned) {
    return swaps.getOrDefault(kind, planned);
  }

  /** Blocks while the job is paused, and throws if it is cancelled. Otherwise it takes no lock. */
  void obey() {
    while (paused && !cancelled) {
      nap();
    }
    if (cancelled) {
      throw new CancellationException();
    }
  }

  /** Waits a moment, or less if the user asks for something. */
  @SuppressWarnings("WaitNotInLoop") // Every caller loops on its own condition.
  synchronized void nap() {
    try {
      wait(POLL_MILLIS);
    } catch (InterruptedException e) {
      cancelled = true;
    }
  }
}
