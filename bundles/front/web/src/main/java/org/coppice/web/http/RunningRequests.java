package org.coppice.web.http;

import java.util.concurrent.TimeUnit;

/** Counts the running requests, so that they can finish before the server stops. */
final class RunningRequests {
  private int running;
  private boolean closed;

  static Refusal closed() {
    return new Refusal(503, "The server is shutting down");
  }

  synchronized boolean enter() {
    running += closed ? 0 : 1;
    return !closed;
  }

  synchronized void leave() {
    if (--running == 0) {
      notifyAll();
    }
  }

  /** Admits nobody more, and waits for those within. */
  synchronized void drain(Deadline deadline) throws InterruptedException {
    closed = true;
    while (running > 0 && deadline.nanosLeft() > 0) {
      TimeUnit.NANOSECONDS.timedWait(this, deadline.nanosLeft());
    }
  }
}
