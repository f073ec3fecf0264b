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

/** Stops a job. */
@Component(scope = ServiceScope.PROTOTYPE, property = Services.NAME + "=cancel")
@Command(description = "Stops a background job; resume, or the same command, takes it up again.")
public final class CancelCommand implements Subcommand {
  @Mixin private JobParameter parameter = new JobParameter();

  @Override
  public void run(Invocation call) {
    Job job = parameter.find(call);
    job.cancel();
    Jobs.awaitEnd(job);
    call.out().println("job " + job.id() + " " + Jobs.state(job));
    if (job.status().detail().contains("did not stop")) {
      call.work().progress().warn(job.status().detail());
    }
  }
}
