package org.coppice.shell;

import org.coppice.api.Services;
import org.coppice.api.command.Invocation;
import org.coppice.api.command.Subcommand;
import org.coppice.api.pipeline.Job;
import org.coppice.shell.jobs.JobParameter;
import org.coppice.shell.jobs.Jobs;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Lets a job go on. */
@Component(scope = ServiceScope.PROTOTYPE, property = Services.NAME + "=resume")
@Command(
    description = "Lets a paused job go on, or restarts a stopped one from its last good state.")
public final class ResumeCommand implements Subcommand {
  @Mixin private JobParameter parameter = new JobParameter();

  @Override
  public void run(Invocation call) {
    Job job = parameter.find(call);
    boolean restarts = job.status().state().hasEnded();
    job.resume();
    if (restarts) {
      Jobs.announceEnd(job, call.work().progress());
    }
    call.out().println("job " + job.id() + " resumed");
  }
}
