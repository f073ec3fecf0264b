package org.coppice.pipeline.run;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CancellationException;

/**
 * What the user has asked of one attempt at a job, and where its threads stop to obey. Thread-safe.
 */
final class Controls {
  @FunctionalInterface
  interface Write {
    void run() throws IOException;
  }

  private static final long POLL_MILLIS = 50;

  private volatile Swaps swaps = Swaps.NONE;
  private volatile boolean paused;
  private volatile boolean cancelled;
  private volatile String awaited = "";
  private final Object modelAccess = new Object();
  private boolean abandoned;
  private boolean published;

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

  /** The controls for another attempt. Swaps stay, and this attempt stays cancelled if it was. */
  Controls next() {
    Controls next = new Controls();
    next.swaps = swaps;
    return next;
  }

  /** Changes the model's folder, unless the attempt has been abandoned and has lost its lock. */
  void write(Write write) throws IOException {
    synchronized (modelAccess) {
      if (abandoned) {
        throw new CancellationException();
      }
      write.run();
    }
  }

  /** Makes the attempt's last change, after which it is too late to abandon it. */
  void publish(Write write) throws IOException {
    synchronized (modelAccess) {
      write(write);
      published = true;
    }
  }

  /** Lets a write under way finish, and refuses all later ones, unless the model is published. */
  boolean abandon() {
    synchronized (modelAccess) {
      abandoned = !published;
      return abandoned;
    }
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

  Swaps swaps() {
    return swaps;
  }

  void swap(Swaps all) {
    swaps = all;
  }

  List<String> chosen(Class<?> kind, List<String> planned) {
    return swaps.chosen(kind, planned);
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
