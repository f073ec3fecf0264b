package org.coppice.shell.jobs;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.coppice.api.CoppiceException;
import org.coppice.api.Progress;
import org.coppice.api.Settings;
import org.coppice.api.UsageException;
import org.coppice.api.command.Invocation;
import org.coppice.api.pipeline.Job;
import org.coppice.api.pipeline.Training;
import org.coppice.shell.report.StageSummary;

/** Finds and watches the jobs of this process. */
public final class Jobs {
  /** How to get a job, for those who have none. */
  public static final String NONE =
      "there are no jobs; start one inside `coppice shell`, with train --background";

  /** Long enough for a bundle's update, during which its services are away. */
  static final Duration SERVICE_PATIENCE = Duration.ofSeconds(10);

  private static final long POLL_MILLIS = 20;

  private Jobs() {}

  public static Job find(Invocation call, int id) {
    List<Job> jobs = call.service(Training.class).jobs();
    return jobs.stream()
        .filter(job -> job.id() == id)
        .findFirst()
        .orElseThrow(
            () ->
                new UsageException(
                    jobs.isEmpty() ? NONE : "there is no job " + id + "; jobs lists them"));
  }

  /** A job's state, as users read it. */
  public static String state(Job job) {
    return Settings.spelling(job.status().state().name());
  }

  /**
   * Waits until a job has ended, in whatever way, or cannot go on for lack of a service. An
   * interrupt ends the wait, but not the job.
   */
  public static void awaitEnd(Job job) {
    try {
      awaitEndOrLack(job, SERVICE_PATIENCE);
    } catch (InterruptedException e) {
      throw new CancellationException();
    }
  }

  /** Returns what the job has waited for this long, or nothing once it has ended. */
  static String awaitEndOrLack(Job job, Duration patience) throws InterruptedException {
    long lastAtWork = System.nanoTime();
    for (Job.Status status = job.status(); !status.state().hasEnded(); status = job.status()) {
      if (status.state() != Job.State.WAITING) {
        lastAtWork = System.nanoTime();
      } else if (System.nanoTime() - lastAtWork > patience.toNanos()) {
        return status.detail();
      }
      Thread.sleep(POLL_MILLIS);
    }
    return "";
  }

  /** Says how a job has ended, once it has. */
  public static void announceEnd(Job job, Progress progress) {
    Runnable watch =
        () -> {
          try {
            StageSummary.ofRun(job.await()).forEach(progress::info);
            progress.info("job " + job.id() + " done; the model is in " + job.request().model());
          } catch (CoppiceException e) {
            if (job.status().state() == Job.State.FAILED) {
              progress.info("job " + job.id() + " failed: " + e.getMessage());
            }
          } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
          }
        };
    Thread watcher = new Thread(watch, "coppice-job-watcher");
    watcher.setDaemon(true);
    watcher.start();
  }
}
