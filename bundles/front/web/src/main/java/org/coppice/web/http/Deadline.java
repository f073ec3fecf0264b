package org.coppice.web.http;

import java.util.concurrent.TimeUnit;

/** When a request's time is up. */
public final class Deadline {
  private final int seconds;
  private final long end;

  /** So many seconds from now. */
  public Deadline(int seconds) {
    this.seconds = seconds;
    this.end = System.nanoTime() + TimeUnit.SECONDS.toNanos(seconds);
  }

  /** Ends work that nobody waits for any more. */
  public void check() {
    if (hasPassed()) {
      throw refusal();
    }
  }

  public boolean hasPassed() {
    return nanosLeft() <= 0;
  }

  long nanosLeft() {
    return end - System.nanoTime();
  }

  Refusal refusal() {
    return new Refusal(
        503, "The request took over " + seconds + " s; send less at once, or try again later");
  }
}
