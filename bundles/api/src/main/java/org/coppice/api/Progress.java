package org.coppice.api;

import org.osgi.annotation.versioning.ConsumerType;

/** Where long work reports. Thread-safe. */
@ConsumerType
public interface Progress {
  /** Reports nothing. */
  Progress SILENT = new Progress() {};

  /** A counted piece of work. Thread-safe. */
  @ConsumerType
  interface Task extends AutoCloseable {
    /**
     * Adds finished steps. This is where work is paused and cancelled, so call it several times a
     * second, outside locks.
     *
     * @throws java.util.concurrent.CancellationException if the work should stop
     */
    void advance(long steps);

    @Override
    default void close() {}
  }

  /** Starts a task of {@code total} steps, or of an unknown number if that is negative. */
  default Task start(String label, long total) {
    return steps -> {};
  }

  /** A line of news, such as the score after a round. */
  default void info(String message) {}

  /** Something that the user should know, though the work goes on. */
  default void warn(String message) {}

  /** Sets a count that the stage's summary and the model's manifest keep. */
  default void count(String name, long value) {}

  /** Adds a point to a curve, such as dev BLEU by round. */
  default void measure(String curve, double step, double value) {}
}
