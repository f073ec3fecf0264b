package org.coppice.shell.jobs;

import java.io.IOException;
import java.util.List;
import org.coppice.api.CoppiceException;
import org.coppice.api.command.Invocation;
import org.coppice.api.pipeline.Job;
import org.coppice.api.pipeline.StageRecord;
import org.coppice.api.pipeline.Training;
import org.coppice.api.pipeline.TrainingRequest;

/** Runs a training job while the command waits. */
public final class Foreground {
  private Foreground() {}

  /** Trains, and returns the record of each stage. Interrupting the command cancels the job. */
  public static List<StageRecord> train(Invocation call, TrainingRequest request)
      throws IOException {
    return await(call.service(Training.class).start(request, call.work().progress()));
  }

  /**
   * Waits for a job. Interrupting the command cancels the job, and waits for it to stop. So does a
   * service that stays away, as nobody could swap to another.
   */
  public static List<StageRecord> await(Job job) {
    String lack = "";
    while (true) {
      try {
        if (lack.isEmpty()) {
          lack = Jobs.awaitEndOrLack(job, Jobs.SERVICE_PATIENCE);
        }
        if (!lack.isEmpty()) {
          job.cancel();
        }
        return job.await();
      } catch (InterruptedException e) {
        job.cancel();
      } catch (CoppiceException e) {
        throw lack.isEmpty()
            ? e
            : new CoppiceException(
                "gave up " + lack + "; deploy its plug-in, and run the command again to resume", e);
      }
    }
  }
}
