package org.coppice.shell.jobs;

import java.io.IOException;
import org.coppice.api.Progress;
import org.coppice.api.UsageException;
import org.coppice.api.command.Invocation;
import org.coppice.api.pipeline.Job;
import org.coppice.api.pipeline.Training;
import org.coppice.api.pipeline.TrainingRequest;
import org.coppice.shell.report.StageSummary;
import picocli.CommandLine.Option;

/** {@code --background}, for commands that train. */
public final class BackgroundOption {
  @Option(
      names = "--background",
      description = "In the shell: return at once, and leave the job to jobs, pause and swap.")
  private boolean background;

  /** Starts the job behind the shell, or else runs it and prints its closing summary. */
  public void run(Invocation call, TrainingRequest request) throws IOException {
    Progress progress = call.work().progress();
    if (!background) {
      StageSummary.ofRun(Foreground.train(call, request)).forEach(progress::info);
      progress.info("The model is in " + request.model());
    } else if (call.inShell()) {
      Job job = call.service(Training.class).start(request, progress);
      call.out().println("job " + job.id() + " started");
      Jobs.announceEnd(job, progress);
    } else {
      throw new UsageException(
          "--background works only inside `coppice shell`, which keeps the job alive");
    }
  }
}
