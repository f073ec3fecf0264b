package org.coppice.api.pipeline;

import java.util.List;
import java.util.Map;
import org.coppice.api.CoppiceException;
import org.coppice.api.Settings;
import org.coppice.api.UsageException;
import org.osgi.annotation.versioning.ProviderType;

/** A run of a pipeline. Thread-safe. */
@ProviderType
public interface Job {
  /** Where a job is in its life. */
  enum State {
    /** At work. */
    RUNNING,
    /** Held, with all its data loaded. */
    PAUSED,
    /** Held until a service that it needs is back. */
    WAITING,
    /** Finished, and the model is published. */
    DONE,
    /** Stopped by an error. The model is as it was. */
    FAILED,
    /** Stopped on request. The model is as it was. */
    CANCELLED;

    /** Whether the job has stopped. */
    public boolean hasEnded() {
      return this == DONE || this == FAILED || this == CANCELLED;
    }
  }

  /**
   * A job at one moment.
   *
   * @param step the id of the step under way, or of the last one
   * @param position the task under way and its finished steps
   * @param detail what it waits for or why it failed; otherwise empty
   */
  record Status(State state, String step, String position, String detail) {}

  /** The job's number, from 1. */
  int id();

  /** What it was asked to do. */
  TrainingRequest request();

  /** How it stands. */
  Status status();

  /** The records of the finished steps, and then that of the running one so far. */
  List<StageRecord> history();

  /** Holds the job at its next report of progress, or its next batch. */
  void pause();

  /**
   * Lets a paused job go on, or starts a failed or cancelled one again from its last good state.
   */
  void resume();

  /**
   * Stops the job at its next report of progress. If none comes within a few seconds, the job ends
   * without its thread, which can then no longer change the model.
   */
  void cancel();

  /**
   * Makes the job use other services of one kind, from its next batch on.
   *
   * @param kind as {@link ServiceDescription#kind} spells it, such as {@code learner}
   * @throws UsageException if the swap cannot take effect, or a name is unknown
   */
  void swap(String kind, List<String> names);

  /**
   * Changes the job's services and their settings from its next batch on, all at once or not at
   * all.
   *
   * @param services the new names, by kind
   * @param settings by {@code step.key}. A stage's own settings are fixed when the job starts
   * @throws UsageException if a change cannot take effect, or a name or value is wrong
   */
  void swap(Map<String, List<String>> services, Settings settings);

  /**
   * The names of the services that the job has chosen, swaps included, by kind. Where its steps
   * differ, they are those of the step under way, or of the next one that uses the kind.
   */
  Map<String, List<String>> services();

  /**
   * Waits for the job to end, and returns its history.
   *
   * @throws CoppiceException if it failed or was cancelled
   */
  List<StageRecord> await() throws InterruptedException;
}
