package org.coppice.shell;

import java.util.ArrayList;
import java.util.List;
import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.command.Invocation;
import org.coppice.api.command.Subcommand;
import org.coppice.api.pipeline.Job;
import org.coppice.api.pipeline.Training;
import org.coppice.shell.jobs.Jobs;
import org.coppice.shell.report.StageSummary;
import org.coppice.shell.report.Table;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Component(scope = ServiceScope.PROTOTYPE, property = Services.NAME + "=jobs")
@Command(description = "Lists the shell's training jobs, or shows one job's stages and events.")
public final class JobsCommand implements Subcommand {
  @Parameters(arity = "0..1", paramLabel = "JOB", description = "The job to show in full.")
  private @Nullable Integer id;

  @Option(names = "--wait", description = "First waits for the job, or for all jobs, to end.")
  private boolean waits;

  @Override
  public void run(Invocation call) {
    List<Job> jobs =
        id == null ? call.service(Training.class).jobs() : List.of(Jobs.find(call, id));
    if (jobs.isEmpty()) {
      call.work().progress().info(Jobs.NONE);
      return;
    }
    if (waits) {
      jobs.forEach(Jobs::awaitEnd);
    }
    Table table = new Table("rllll", "job", "state", "stage", "position", "model");
    List<String> details = new ArrayList<>();
    for (Job job : jobs) {
      Job.Status status = job.status();
      table.add(
          String.valueOf(job.id()),
          Settings.spelling(status.state().name()),
          status.step(),
          status.position(),
          job.request().model().toString());
      if (!status.detail().isEmpty()) {
        details.add("job " + job.id() + ": " + status.detail());
      }
    }
    table.lines().forEach(call.out()::println);
    details.forEach(call.out()::println);
    if (id != null) {
      call.out().println();
      StageSummary.ofModel(jobs.get(0).history()).forEach(call.out()::println);
    }
  }
}
