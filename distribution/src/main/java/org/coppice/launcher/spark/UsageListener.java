package org.coppice.launcher.spark;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerJobEnd;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.coppice.cluster.engine.Engine;

/** Adds up what Spark reports of its tasks. Thread-safe. */
final class UsageListener extends SparkListener {
  /** Spark drops events when it is very busy, and a count is not worth a longer wait. */
  private static final Duration PATIENCE = Duration.ofSeconds(2);

  private long finished;
  private long failed;
  private long bytes;
  private long jobs;

  @Override
  public synchronized void onTaskEnd(SparkListenerTaskEnd task) {
    if (!(task.reason() instanceof org.apache.spark.Success$)) {
      failed++;
    } else if (task.taskType().equals("ShuffleMapTask")) {
      finished++;
      bytes += task.taskMetrics().shuffleWriteMetrics().bytesWritten();
    }
  }

  @Override
  public synchronized void onJobEnd(SparkListenerJobEnd job) {
    jobs++;
    notifyAll();
  }

  /** Waits until the events of so many jobs have come, as they lag behind the results. */
  synchronized void awaitJobs(long count) throws InterruptedException {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (jobs < count && deadline - System.nanoTime() > 0) {
      TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
    }
    jobs = Math.max(jobs, count);
  }

  synchronized Engine.Usage usage() {
    return new Engine.Usage(finished, failed, bytes);
  }
}
