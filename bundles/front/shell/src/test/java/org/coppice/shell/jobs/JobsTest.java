package org.coppice.shell.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import org.coppice.api.pipeline.Job;
import org.junit.jupiter.api.Test;

class JobsTest {
  private static final String LACK = "waiting for the learner 'gone'";

  /** A job that goes through these states, one at each look, and stays in the last. */
  private static Job job(Job.State... states) {
    AtomicInteger looks = new AtomicInteger();
    return (Job)
        Proxy.newProxyInstance(
            Job.class.getClassLoader(),
            new Class<?>[] {Job.class},
            (proxy, method, arguments) ->
                new Job.Status(
                    states[Math.min(looks.getAndIncrement(), states.length - 1)],
                    "learn",
                    "",
                    LACK));
  }

  @Test
  void aServiceThatStaysAwayEndsTheWait() throws InterruptedException {
    assertThat(
            Jobs.awaitEndOrLack(job(Job.State.RUNNING, Job.State.WAITING), Duration.ofMillis(50)))
        .isEqualTo(LACK);
  }

  @Test
  void aServiceThatComesBackDoesNot() throws InterruptedException {
    assertThat(
            Jobs.awaitEndOrLack(
                job(Job.State.WAITING, Job.State.RUNNING, Job.State.DONE), Duration.ofMinutes(1)))
        .isEmpty();
  }
}
