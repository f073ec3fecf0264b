package org.coppice.core.grammar;

import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Lets threads make results side by side, and hand them on one at a time, in order. */
final class Turns {
  private int next;
  private boolean failed;

  /**
   * Makes a result, waits for all lower turns, and uses it. Turns count from 0 and must be started
   * in order. After any failure, the results that are still waiting are dropped.
   */
  <T> void take(int turn, Supplier<T> make, Consumer<T> use) {
    boolean done = false;
    try {
      T result = make.get();
      if (await(turn)) {
        use.accept(result);
        done = true;
      }
    } finally {
      end(done);
    }
  }

  private synchronized boolean await(int turn) {
    try {
      while (next != turn && !failed) {
        wait();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    }
    return !failed;
  }

  private synchronized void end(boolean done) {
    next++;
    failed |= !done;
    notifyAll();
  }
}
