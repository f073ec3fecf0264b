package org.coppice.shell;

import org.coppice.api.Services;
import org.coppice.api.command.Invocation;
import org.coppice.api.command.Subcommand;
import org.coppice.api.pipeline.Job;
import org.coppice.shell.jobs.JobParameter;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Holds a job. */
@Component(scope = ServiceScope.PROTOTYPE, property = Services.NAME + "=pause")
@Command(description = "Holds a background job, with all its data loaded.")
public final class PauseCommand implements Subcommand {
  @Mixin private JobParameter parameter = new JobParameter();

  @Override
  public void run(Invocation call) {
    Job job = parameter.find(call);
    job.pause();
    call.out().println("job " + job.id() + " paused");
  }
}
